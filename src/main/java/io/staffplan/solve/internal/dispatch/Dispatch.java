package io.staffplan.solve.internal.dispatch;

import io.staffplan.solve.internal.Feature;
import io.staffplan.solve.internal.Instance;
import io.staffplan.solve.internal.Method;
import io.staffplan.solve.internal.Parameters;
import io.staffplan.solve.internal.Search;
import java.util.EnumSet;
import java.util.Set;

/** The solver {@code dispatch}: one pass of {@link GifflerThompson}. It looks at no date that it could miss. */
public final class Dispatch implements Method {
    @Override
    public Set<Feature> features() {
        return EnumSet.complementOf(EnumSet.of(Feature.DEADLINES, Feature.MAX_LAGS, Feature.FIXED_STARTS));
    }

    @Override
    public Set<String> parameters() {
        return Set.of(Rule.PARAMETER);
    }

    @Override
    public void run(Instance instance, Search search) {
        Parameters parameters = new Parameters(search);
        Rule rule = parameters.choice(Rule.PARAMETER, Rule.bestFor(instance.objective));
        parameters.requireValid();
        GifflerThompson.schedule(instance, rule, search).ifPresent(search::offer);
    }
}
