<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/html" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-20T07:53:52.288Z</last-modified>
    <description><![CDATA[<p>The same estimate in one window after another shows a change over time.</p><p>Batch runs can override these workflow variables: <code>input</code>, <code>lags</code>, <code>output</code>, <code>picture</code>, <code>secondColumn</code>, <code>segment</code>, <code>segmentStep</code>, <code>valueColumn</code>. To type such a setting into its dialog, first take the flow variable off it there. Result files go to this workflow's <code>data</code> folder, and replace those of the run before.</p>]]></description>
    <tags>
        <tag>mutual information</tag>
    </tags>
</workflow-metadata>