<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/html" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-20T07:53:51.486Z</last-modified>
    <description><![CDATA[<p>Execute all nodes, then open the view of Plot. It shows how much a value tells about the value some rows later, by each estimator.</p><p>Batch runs can override these workflow variables: <code>lags</code>, <code>length</code>, <code>noise</code>, <code>output</code>, <code>picture</code>, <code>realizations</code>, <code>seed</code>. To type such a setting into its dialog, first take the flow variable off it there. Result files go to this workflow's <code>data</code> folder, and replace those of the run before.</p>]]></description>
    <tags>
        <tag>mutual information</tag>
    </tags>
</workflow-metadata>