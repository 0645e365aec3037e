<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <entry key="system" type="xstring" value="henon"/>
        <entry key="furtherSystems" type="xstring" value=""/>
        <entry key="preset" type="xstring" value="CUSTOM"/>
        <entry key="length" type="xstring" value="256,1024,4096"/>
        <entry key="noise" type="xstring" value="0.2"/>
        <entry key="realizations" type="xint" value="20"/>
        <entry key="referenceLength" type="xint" value="0"/>
        <entry key="paperRealizations" type="xint" value="1000"/>
        <entry key="paperReferenceLength" type="xint" value="1000000"/>
        <entry key="seed" type="xint" value="1"/>
        <entry key="lags" type="xstring" value="1..4"/>
        <config key="estimators">
            <entry key="array-size" type="xint" value="5"/>
            <entry key="0" type="xstring" value="equidistant"/>
            <entry key="1" type="xstring" value="equiprobable"/>
            <entry key="2" type="xstring" value="adaptive"/>
            <entry key="3" type="xstring" value="knn"/>
            <entry key="4" type="xstring" value="kernel"/>
        </config>
        <config key="options">
            <entry key="transform" type="xstring" value="NONE"/>
            <config key="histogram">
                <entry key="bins" type="xstring" value="cochran"/>
                <entry key="correction" type="xstring" value="NONE"/>
            </config>
            <config key="adaptive">
                <entry key="splitBy" type="xstring" value="THRESHOLD"/>
                <entry key="threshold" type="xstring" value="7.8"/>
                <entry key="alpha" type="xstring" value="0.05"/>
            </config>
            <config key="knn">
                <entry key="k" type="xstring" value="3"/>
                <entry key="algorithm" type="xint" value="1"/>
                <entry key="theiler" type="xint" value="0"/>
            </config>
            <config key="kernel">
                <entry key="bandwidths" type="xstring" value="CRITERION"/>
                <entry key="criterion" type="xstring" value="C1"/>
                <entry key="h1" type="xstring" value="0.2"/>
                <entry key="h2" type="xstring" value="h1"/>
                <entry key="stages" type="xint" value="2"/>
                <entry key="exact" type="xboolean" value="false"/>
            </config>
            <config key="bspline">
                <entry key="bins" type="xstring" value="10"/>
                <entry key="order" type="xint" value="3"/>
            </config>
            <config key="edgeworth">
                <entry key="expansion" type="xstring" value="EDGEWORTH"/>
            </config>
        </config>
        <entry key="estimatorSettings" type="xstring" value=""/>
        <entry key="unit" type="xstring" value="NATS"/>
        <entry key="writeEstimates" type="xboolean" value="false"/>
    </config>
    <config key="variables">
        <entry key="version" type="xstring" value="V_2019_09_13"/>
        <config key="tree">
            <config key="system">
                <entry key="used_variable" type="xstring" value="system"/>
                <entry key="exposed_variable" type="xstring" isnull="true" value=""/>
            </config>
            <config key="length">
                <entry key="used_variable" type="xstring" value="length"/>
                <entry key="exposed_variable" type="xstring" isnull="true" value=""/>
            </config>
            <config key="noise">
                <entry key="used_variable" type="xstring" value="noise"/>
                <entry key="exposed_variable" type="xstring" isnull="true" value=""/>
            </config>
            <config key="realizations">
                <entry key="used_variable" type="xstring" value="realizations"/>
                <entry key="exposed_variable" type="xstring" isnull="true" value=""/>
            </config>
            <config key="lags">
                <entry key="used_variable" type="xstring" value="lags"/>
                <entry key="exposed_variable" type="xstring" isnull="true" value=""/>
            </config>
            <config key="seed">
                <entry key="used_variable" type="xstring" value="seed"/>
                <entry key="exposed_variable" type="xstring" isnull="true" value=""/>
            </config>
        </config>
    </config>
    <config key="nodeAnnotation">
        <entry key="text" type="xstring" value="the estimates"/>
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
    <entry key="factory" type="xstring" value="org.mutinfo.knime.evaluate.MonteCarloStudyNodeFactory"/>
    <entry key="node-name" type="xstring" value="Monte-Carlo Study"/>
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
        <config key="Summary"/>
        <config key="Reference"/>
        <config key="Estimates"/>
    </config>
    <entry key="name" type="xstring" value="Monte-Carlo Study"/>
    <entry key="hasContent" type="xboolean" value="false"/>
    <entry key="isInactive" type="xboolean" value="false"/>
    <config key="ports">
        <config key="port_1">
            <entry key="index" type="xint" value="1"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
        <config key="port_2">
            <entry key="index" type="xint" value="2"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
        <config key="port_3">
            <entry key="index" type="xint" value="3"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
    </config>
    <config key="filestores">
        <entry key="file_store_location" type="xstring" isnull="true" value=""/>
        <entry key="file_store_id" type="xstring" isnull="true" value=""/>
    </config>
</config>
