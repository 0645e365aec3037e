<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/html" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-20T07:53:51.624Z</last-modified>
    <description><![CDATA[<p>How does each estimator depend on its setting, on the length of the series and on noise? For the whole grid of the paper, choose it in Monte-Carlo Study; that takes hours.</p><p>Batch runs can override these workflow variables: <code>length</code>, <code>noise</code>, <code>output</code>, <code>picture</code>, <code>realizations</code>, <code>referenceLength</code>, <code>seed</code>, <code>system</code>. To type such a setting into its dialog, first take the flow variable off it there. Result files go to this workflow's <code>data</code> folder, and replace those of the run before.</p>]]></description>
    <tags>
        <tag>mutual information</tag>
    </tags>
</workflow-metadata>