<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.mutinfo.feature" label="Mutual Information Nodes" version="1.1.0.qualifier" provider-name="mutinfo">
  <description>
    Estimates time-delayed mutual information from measured or simulated series, and compares the
    estimators in Monte-Carlo studies. Needs KNIME Analytics Platform 5.8 or later.
  </description>

  <license url="https://www.apache.org/licenses/LICENSE-2.0">
Apache License, Version 2.0

mutinfo is licensed under the Apache License, Version 2.0, and comes without warranties or
conditions of any kind. The terms are at https://www.apache.org/licenses/LICENSE-2.0.

It contains these libraries, unchanged:
- Apache Commons Math, Apache Commons RNG and Apache Batik, under the same licence

The installed feature's folder holds the licence, and the details in THIRD-PARTY.txt.
  </license>

  <plugin id="org.mutinfo.core" version="1.1.0.qualifier" unpack="false"/>
  <plugin id="org.mutinfo.knime" version="1.1.0.qualifier" unpack="false"/>
</feature>
