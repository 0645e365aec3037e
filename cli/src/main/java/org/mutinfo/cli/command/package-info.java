/** The commands that write one table, each a short class made of mixins. */
package org.mutinfo.cli.command;
