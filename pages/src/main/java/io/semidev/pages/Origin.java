package io.semidev.pages;

import io.semidev.portfolio.calendar.PeriodCalendar;
import java.util.List;

/**
 * Where the returns of a portfolio came from.
 *
 * @param name for titles
 * @param periods the labels of the sample's periods
 * @param notes how the source was read
 */
public record Origin(String name, List<String> periods, PeriodCalendar calendar, List<String> notes) {}
