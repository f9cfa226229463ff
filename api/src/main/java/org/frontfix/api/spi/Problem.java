package org.frontfix.api.spi;

import org.frontfix.api.Contract;
import org.frontfix.api.Market;

/**
 * What a scheme solves: the price at every spot.
 *
 * @param contract the option
 * @param market the rates and the volatility
 * @param model the equations
 * @param tolerance the accuracy wanted, as a share of the strike
 */
public record Problem(Contract contract, Market market, Model model, double tolerance) {}
