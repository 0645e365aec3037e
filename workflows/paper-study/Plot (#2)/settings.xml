<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <entry key="valueColumn" type="xstring" value="&lt;automatic&gt;"/>
        <entry key="lagColumn" type="xstring" value="&lt;automatic&gt;"/>
        <entry key="axis" type="xstring" value="AUTOMATIC"/>
        <entry key="lines" type="xstring" value="CHOSEN"/>
        <config key="lineColumns">
            <entry key="array-size" type="xint" value="2"/>
            <entry key="0" type="xstring" value="length"/>
            <entry key="1" type="xstring" value="noise"/>
        </config>
        <entry key="title" type="xstring" value=""/>
        <entry key="band" type="xstring" value="NONE"/>
        <entry key="markMinimum" type="xboolean" value="true"/>
        <entry key="rule" type="xstring" value="MINIMUM"/>
        <entry key="sameRange" type="xboolean" value="false"/>
        <entry key="width" type="xint" value="900"/>
        <entry key="height" type="xint" value="0"/>
    </config>
    <config key="nodeAnnotation">
        <entry key="text" type="xstring" value="the mean curves"/>
        <entry key="contentType" type="xstring" value="text/plain"/>
        <entry key="bgcolor" type="xint" value="16777215"/>
        <entry key="x-coordinate" type="xint" value="0"/>
        <entry key="y-coordinate" type="xint" value="0"/>
        <entry key="width" type="xint" value="0"/>
        <entry key="height" type="xint" value="0"/>
        <entry key="alignment" type="xstring" value="CENTER"/>
        <entry key="borderSize" type="xint" value="0"/>
        <entry key="borderColor" type="xint" value="0"/>
        <entry key="defFontSize" type="xint" value="-1"/>
        <entry key="annotation-version" type="xint" value="20230412"/>
        <config key="styles"/>
    </config>
    <entry key="customDescription" type="xstring" isnull="true" value=""/>
    <entry key="state" type="xstring" value="CONFIGURED"/>
    <entry key="factory" type="xstring" value="org.mutinfo.knime.evaluate.PlotNodeFactory"/>
    <entry key="node-name" type="xstring" value="Plot"/>
    <entry key="node-bundle-name" type="xstring" value="Mutual Information Nodes"/>
    <entry key="node-bundle-symbolic-name" type="xstring" value="org.mutinfo.knime"/>
    <entry key="node-bundle-vendor" type="xstring" value="mutinfo"/>
    <entry key="node-bundle-version" type="xstring" value="1.1.0"/>
    <entry key="node-feature-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-symbolic-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-vendor" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-version" type="xstring" value="0.0.0"/>
    <config key="factory_settings"/>
    <config key="node_creation_config">
        <config key="Results"/>
        <config key="Reference"/>
        <config key="Image"/>
    </config>
    <entry key="name" type="xstring" value="Plot"/>
    <entry key="hasContent" type="xboolean" value="false"/>
    <entry key="isInactive" type="xboolean" value="false"/>
    <config key="ports">
        <config key="port_1">
            <entry key="index" type="xint" value="1"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
    </config>
    <config key="filestores">
        <entry key="file_store_location" type="xstring" isnull="true" value=""/>
        <entry key="file_store_id" type="xstring" isnull="true" value=""/>
    </config>
</config>
