package org.knime.node.parameters.updates;

import java.util.function.Supplier;
import org.knime.node.parameters.NodeParametersInput;

public interface StateProvider<S> {
  interface StateProviderInitializer {
    <T> Supplier<T> computeFromValueSupplier(Class<? extends ParameterReference<T>> reference);

    void computeBeforeOpenDialog();
  }

  default void init(StateProviderInitializer initializer) {
    throw new UnsupportedOperationException();
  }

  S computeState(NodeParametersInput input);
}
