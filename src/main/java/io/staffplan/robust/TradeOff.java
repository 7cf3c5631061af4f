package io.staffplan.robust;

import io.staffplan.model.PublicApi;

/**
 * What one slack costs and buys.
 *
 * @param length the elapsed minutes from the problem's start to the plan's end
 */
@PublicApi
public record TradeOff(double slack, long length, double objective, double robustness) {}
