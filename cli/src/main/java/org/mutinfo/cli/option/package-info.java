/** Flags that several commands share, as picocli mixins, with the work that they steer. */
package org.mutinfo.cli.option;
