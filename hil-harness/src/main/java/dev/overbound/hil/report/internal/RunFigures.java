package dev.overbound.hil.report.internal;

/**
 * The figures by which a table of runs shows one. The errors are the worst of the epochs that offered a service.
 *
 * @param misleading the epochs with an error above its protection level
 * @param availability of the service's aim, in words
 * @param worstRatio the largest error as a share of its protection level; like the errors, NaN if none was judged
 */
public record RunFigures(
        String title,
        String receiver,
        long epochs,
        long solved,
        long judged,
        long misleading,
        long misleadingInService,
        String availability,
        double worstHorizontalMetres,
        double worstVerticalMetres,
        double worstRatio) {}
