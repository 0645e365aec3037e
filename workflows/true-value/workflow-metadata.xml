<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/html" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-20T07:53:51.760Z</last-modified>
    <description><![CDATA[<p>A system under observational noise has a true mutual information. This workflow measures each estimator's error against it, and shows whether longer series help.</p><p>Batch runs can override these workflow variables: <code>lags</code>, <code>length</code>, <code>noise</code>, <code>output</code>, <code>picture</code>, <code>realizations</code>, <code>seed</code>, <code>system</code>. To type such a setting into its dialog, first take the flow variable off it there. Result files go to this workflow's <code>data</code> folder, and replace those of the run before.</p>]]></description>
    <tags>
        <tag>mutual information</tag>
    </tags>
</workflow-metadata>