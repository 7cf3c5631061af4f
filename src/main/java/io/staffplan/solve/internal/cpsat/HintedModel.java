package io.staffplan.solve.internal.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;

/** A model in which every variable gets a hint, since only a complete hint is at once CP-SAT's first solution. */
final class HintedModel {
    final CpModel cp = new CpModel();

    IntVar integer(long least, long most, long hint) {
        IntVar variable = cp.newIntVar(least, most, "");
        cp.addHint(variable, Math.max(least, Math.min(most, hint)));
        return variable;
    }

    BoolVar bool(boolean hint) {
        BoolVar variable = cp.newBoolVar("");
        cp.addHint(variable, hint ? 1 : 0);
        return variable;
    }

    /** A variable that is at least 0, and at least {@code value - limit}. */
    IntVar overshoot(LinearArgument value, long limit, long most, long hintedValue) {
        IntVar overshoot = integer(0, Math.max(0, most - limit), hintedValue - limit);
        cp.addLessOrEqual(value, LinearExpr.affine(overshoot, 1, limit));
        return overshoot;
    }
}
