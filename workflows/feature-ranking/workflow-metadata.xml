<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/html" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-20T07:53:52.139Z</last-modified>
    <description><![CDATA[<p>Mutual information ranks features whatever the shape of their effect, and takes text columns as they are.</p><p>Batch runs can override these workflow variables: <code>input</code>, <code>output</code>, <code>picture</code>, <code>surrogates</code>, <code>target</code>. To type such a setting into its dialog, first take the flow variable off it there. Result files go to this workflow's <code>data</code> folder, and replace those of the run before.</p>]]></description>
    <tags>
        <tag>mutual information</tag>
    </tags>
</workflow-metadata>