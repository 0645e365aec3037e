<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/html" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-20T07:53:52.348Z</last-modified>
    <description><![CDATA[<p>Transfer entropy asks what one column's past tells about another's next value, beyond that column's own past.</p><p>Batch runs can override these workflow variables: <code>given</code>, <code>givenLag</code>, <code>input</code>, <code>lags</code>, <code>output</code>, <code>picture</code>, <code>surrogates</code>. To type such a setting into its dialog, first take the flow variable off it there. Result files go to this workflow's <code>data</code> folder, and replace those of the run before.</p>]]></description>
    <tags>
        <tag>mutual information</tag>
    </tags>
</workflow-metadata>