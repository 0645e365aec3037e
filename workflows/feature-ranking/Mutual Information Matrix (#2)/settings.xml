<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <entry key="grouping" type="xstring" value="CHOSEN"/>
        <config key="groupColumns">
            <entry key="array-size" type="xint" value="0"/>
        </config>
        <entry key="missingValues" type="xstring" value=""/>
        <entry key="timeColumn" type="xstring" value="&lt;automatic&gt;"/>
        <entry key="detrend" type="xstring" value="NONE"/>
        <entry key="season" type="xdouble" value="0.0"/>
        <entry key="segment" type="xint" value="0"/>
        <entry key="segmentStep" type="xint" value="0"/>
        <config key="categoryColumns">
            <entry key="array-size" type="xint" value="0"/>
        </config>
        <config key="valueColumns">
            <entry key="mode" type="xstring" value="MANUAL"/>
            <config key="patternFilter">
                <entry key="pattern" type="xstring" value=""/>
                <entry key="isCaseSensitive" type="xboolean" value="false"/>
                <entry key="isInverted" type="xboolean" value="false"/>
            </config>
            <config key="manualFilter">
                <config key="manuallySelected">
                    <entry key="array-size" type="xint" value="0"/>
                </config>
                <config key="manuallyDeselected">
                    <entry key="array-size" type="xint" value="0"/>
                </config>
                <entry key="includeUnknownColumns" type="xboolean" value="true"/>
            </config>
            <config key="typeFilter">
                <config key="selectedTypes">
                    <entry key="array-size" type="xint" value="0"/>
                </config>
            </config>
        </config>
        <entry key="target" type="xstring" value="yield"/>
        <entry key="lags" type="xstring" value="0"/>
        <entry key="estimator" type="xstring" value="auto"/>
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
        <entry key="surrogates" type="xint" value="99"/>
        <entry key="seed" type="xint" value="1"/>
        <entry key="unit" type="xstring" value="NATS"/>
        <entry key="squareCells" type="xstring" value="R"/>
    </config>
    <config key="variables">
        <entry key="version" type="xstring" value="V_2019_09_13"/>
        <config key="tree">
            <config key="target">
                <entry key="used_variable" type="xstring" value="target"/>
                <entry key="exposed_variable" type="xstring" isnull="true" value=""/>
            </config>
            <config key="surrogates">
                <entry key="used_variable" type="xstring" value="surrogates"/>
                <entry key="exposed_variable" type="xstring" isnull="true" value=""/>
            </config>
        </config>
    </config>
    <config key="nodeAnnotation">
        <entry key="text" type="xstring" value="each column against the target"/>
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
    <entry key="state" type="xstring" value="IDLE"/>
    <entry key="factory" type="xstring" value="org.mutinfo.knime.analyze.MutualInformationMatrixNodeFactory"/>
    <entry key="node-name" type="xstring" value="Mutual Information Matrix"/>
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
        <config key="Table"/>
        <config key="Pairs"/>
        <config key="Matrix"/>
    </config>
    <entry key="name" type="xstring" value="Mutual Information Matrix"/>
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
    </config>
    <config key="filestores">
        <entry key="file_store_location" type="xstring" isnull="true" value=""/>
        <entry key="file_store_id" type="xstring" isnull="true" value=""/>
    </config>
</config>
