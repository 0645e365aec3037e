package org.mutinfo.knime.analyze;

import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Before;
import org.knime.node.parameters.layout.Section;
import org.mutinfo.knime.dialog.Sections;

/** A list of terms shows no title of its own, so each has a section. */
interface TermSections {
  @Section(title = "Information About (A)")
  @Before(Second.class)
  interface First {}

  @Section(title = "From (B)")
  @Before(Conditions.class)
  interface Second {}

  @Section(title = "Given (Conditions)")
  @Before(Sections.Data.class)
  interface Conditions {}

  @Section(title = "Further Conditions")
  @After(Sections.Estimate.class)
  @Before(Sections.Method.class)
  interface Further {}
}
