<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.knime.workbench.repository.categories">
    <category path="/" level-id="mutinfo" name="Mutual Information" after="analytics"
      description="Time-delayed mutual information of time series"
      icon="icons/mutual-information.png"/>
    <category path="/mutinfo" level-id="analyze" name="Analyze"
      description="Answers about your own measurements, with no estimator to choose"
      icon="icons/analyze.png"/>
    <category path="/mutinfo" level-id="generate" name="Generate" after="analyze"
      description="Simulated time series and measurement noise"
      icon="icons/generate.png"/>
    <category path="/mutinfo" level-id="estimate" name="Estimate" after="generate"
      description="Estimators of time-delayed mutual information"
      icon="icons/estimate.png"/>
    <category path="/mutinfo" level-id="evaluate" name="Evaluate" after="estimate"
      description="Summaries, tests, comparisons and plots of the estimates"
      icon="icons/evaluate.png"/>
  </extension>

  <!-- Saved workflows name these classes: they can never be renamed or moved. -->
  <extension point="org.knime.workbench.repository.nodes">
    <node category-path="/mutinfo/analyze" factory-class="org.mutinfo.knime.analyze.MutualInformationNodeFactory"/>
    <node category-path="/mutinfo/analyze" factory-class="org.mutinfo.knime.evaluate.SignificanceNodeFactory"
      after="org.mutinfo.knime.analyze.MutualInformationNodeFactory"/>
    <node category-path="/mutinfo/analyze" factory-class="org.mutinfo.knime.analyze.EmbeddingDelayNodeFactory"
      after="org.mutinfo.knime.evaluate.SignificanceNodeFactory"/>
    <node category-path="/mutinfo/analyze" factory-class="org.mutinfo.knime.analyze.EmbeddingDimensionNodeFactory"
      after="org.mutinfo.knime.analyze.EmbeddingDelayNodeFactory"/>
    <node category-path="/mutinfo/analyze" factory-class="org.mutinfo.knime.analyze.MutualInformationMatrixNodeFactory"
      after="org.mutinfo.knime.analyze.MutualInformationNodeFactory"/>
    <node category-path="/mutinfo/analyze" factory-class="org.mutinfo.knime.analyze.ConditionalMutualInformationNodeFactory"
      after="org.mutinfo.knime.analyze.EmbeddingDimensionNodeFactory"/>
    <node category-path="/mutinfo/analyze" factory-class="org.mutinfo.knime.analyze.TransferEntropyNodeFactory"
      after="org.mutinfo.knime.analyze.ConditionalMutualInformationNodeFactory"/>
    <node category-path="/mutinfo/generate" factory-class="org.mutinfo.knime.generate.HenonMapNodeFactory"/>
    <node category-path="/mutinfo/generate" factory-class="org.mutinfo.knime.generate.IkedaMapNodeFactory"
      after="org.mutinfo.knime.generate.HenonMapNodeFactory"/>
    <node category-path="/mutinfo/generate" factory-class="org.mutinfo.knime.generate.MackeyGlassNodeFactory"
      after="org.mutinfo.knime.generate.IkedaMapNodeFactory"/>
    <node category-path="/mutinfo/generate" factory-class="org.mutinfo.knime.generate.LorenzNodeFactory"
      after="org.mutinfo.knime.generate.MackeyGlassNodeFactory"/>
    <node category-path="/mutinfo/generate" factory-class="org.mutinfo.knime.generate.RosslerNodeFactory"
      after="org.mutinfo.knime.generate.LorenzNodeFactory"/>
    <node category-path="/mutinfo/generate" factory-class="org.mutinfo.knime.generate.CoupledHenonMapsNodeFactory"
      after="org.mutinfo.knime.generate.RosslerNodeFactory"/>
    <node category-path="/mutinfo/generate" factory-class="org.mutinfo.knime.generate.Ar1ProcessNodeFactory"
      after="org.mutinfo.knime.generate.CoupledHenonMapsNodeFactory"/>
    <node category-path="/mutinfo/generate" factory-class="org.mutinfo.knime.generate.AddNoiseNodeFactory"
      after="org.mutinfo.knime.generate.Ar1ProcessNodeFactory"/>
    <node category-path="/mutinfo/estimate" factory-class="org.mutinfo.knime.estimate.EquidistantNodeFactory"/>
    <node category-path="/mutinfo/estimate" factory-class="org.mutinfo.knime.estimate.EquiprobableNodeFactory"
      after="org.mutinfo.knime.estimate.EquidistantNodeFactory"/>
    <node category-path="/mutinfo/estimate" factory-class="org.mutinfo.knime.estimate.AdaptiveNodeFactory"
      after="org.mutinfo.knime.estimate.EquiprobableNodeFactory"/>
    <node category-path="/mutinfo/estimate" factory-class="org.mutinfo.knime.estimate.KnnNodeFactory"
      after="org.mutinfo.knime.estimate.AdaptiveNodeFactory"/>
    <node category-path="/mutinfo/estimate" factory-class="org.mutinfo.knime.estimate.KernelNodeFactory"
      after="org.mutinfo.knime.estimate.KnnNodeFactory"/>
    <node category-path="/mutinfo/estimate" factory-class="org.mutinfo.knime.estimate.BSplineNodeFactory"
      after="org.mutinfo.knime.estimate.KernelNodeFactory"/>
    <node category-path="/mutinfo/estimate" factory-class="org.mutinfo.knime.estimate.FraserSwinneyNodeFactory"
      after="org.mutinfo.knime.estimate.BSplineNodeFactory"/>
    <node category-path="/mutinfo/estimate" factory-class="org.mutinfo.knime.estimate.EdgeworthNodeFactory"
      after="org.mutinfo.knime.estimate.FraserSwinneyNodeFactory"/>
    <node category-path="/mutinfo/evaluate" factory-class="org.mutinfo.knime.evaluate.AggregateRealizationsNodeFactory"/>
    <node category-path="/mutinfo/evaluate" factory-class="org.mutinfo.knime.evaluate.FirstMinimumNodeFactory"
      after="org.mutinfo.knime.evaluate.AggregateRealizationsNodeFactory"/>
    <node category-path="/mutinfo/evaluate" factory-class="org.mutinfo.knime.evaluate.ConsistencyNodeFactory"
      after="org.mutinfo.knime.evaluate.FirstMinimumNodeFactory"/>
    <node category-path="/mutinfo/evaluate" factory-class="org.mutinfo.knime.evaluate.SensitivityAgreementNodeFactory"
      after="org.mutinfo.knime.evaluate.ConsistencyNodeFactory"/>
    <node category-path="/mutinfo/evaluate" factory-class="org.mutinfo.knime.evaluate.MatchParametersNodeFactory"
      after="org.mutinfo.knime.evaluate.SensitivityAgreementNodeFactory"/>
    <node category-path="/mutinfo/evaluate" factory-class="org.mutinfo.knime.evaluate.TrueMutualInformationNodeFactory"
      after="org.mutinfo.knime.evaluate.MatchParametersNodeFactory"/>
    <node category-path="/mutinfo/evaluate" factory-class="org.mutinfo.knime.evaluate.MonteCarloStudyNodeFactory"
      after="org.mutinfo.knime.evaluate.TrueMutualInformationNodeFactory"/>
    <node category-path="/mutinfo/evaluate" factory-class="org.mutinfo.knime.evaluate.PlotNodeFactory"
      after="org.mutinfo.knime.evaluate.MonteCarloStudyNodeFactory"/>
  </extension>
</plugin>
