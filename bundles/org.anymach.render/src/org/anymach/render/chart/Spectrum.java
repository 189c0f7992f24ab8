package org.anymach.render.chart;

import java.util.Arrays;
import org.anymach.render.Range;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * The amplitudes of the sine waves in a signal. The signal is resampled at even times by a spline,
 * freed of its linear trend and tapered by a Hann window. The peak is found between the frequencies
 * of the transform, so a few periods give it to several digits.
 *
 * @param peakFrequency in cycles per unit of time; NaN for a signal that does not oscillate
 */
public record Spectrum(
    double[] frequencies, double[] amplitudes, double peakFrequency, double peakAmplitude) {

  /** A shorter signal has no spectrum. */
  public static final int FEWEST_SAMPLES = 8;

  private static final int PADDING = 4;
  private static final double ROUND_OFF = 1e-13;

  /** The spectrum of values at increasing times, evenly spaced or not. Gaps are bridged. */
  public static Spectrum of(double[] times, double[] values) {
    double[][] signal = usable(times, values);
    int count = signal[0].length;
    if (count < FEWEST_SAMPLES) {
      return new Spectrum(new double[0], new double[0], Double.NaN, Double.NaN);
    }
    Range span = new Range(signal[0][0], signal[0][count - 1]);
    double[] samples = tapered(resampled(signal, span));
    int size = PADDING * Integer.highestOneBit(2 * count - 1);
    double[][] transform = {Arrays.copyOf(samples, size), new double[size]};
    FastFourierTransformer.transformInPlace(
        transform, DftNormalization.STANDARD, TransformType.FORWARD);
    double rate = (count - 1) / span.span();
    double[] frequencies = new double[size / 2];
    double[] amplitudes = new double[size / 2];
    int peak = 0;
    for (int i = 0; i < frequencies.length; i++) {
      frequencies[i] = rate * (i + 1) / size;
      amplitudes[i] = Math.hypot(transform[0][i + 1], transform[1][i + 1]);
      peak = amplitudes[i] > amplitudes[peak] ? i : peak;
    }
    UnivariatePointValuePair best =
        new BrentOptimizer(1e-9, 1e-14)
            .optimize(
                new MaxEval(200),
                new UnivariateObjectiveFunction(cycles -> amplitude(samples, cycles)),
                GoalType.MAXIMIZE,
                new SearchInterval((double) peak / size, (peak + 2.0) / size));
    // What is left of a decay or a step looks like about one period in the whole signal.
    boolean oscillates =
        best.getValue() > ROUND_OFF * Range.of(signal[1]).symmetric().max()
            && best.getPoint() * count > 1.6;
    return new Spectrum(
        frequencies, amplitudes, oscillates ? rate * best.getPoint() : Double.NaN, best.getValue());
  }

  private static double[][] usable(double[] times, double[] values) {
    double[] keptTimes = new double[times.length];
    double[] keptValues = new double[times.length];
    int count = 0;
    for (int i = 0; i < times.length; i++) {
      if (Double.isFinite(values[i] + times[i])
          && (count == 0 || times[i] > keptTimes[count - 1])) {
        keptTimes[count] = times[i];
        keptValues[count++] = values[i];
      }
    }
    return new double[][] {Arrays.copyOf(keptTimes, count), Arrays.copyOf(keptValues, count)};
  }

  private static double[] resampled(double[][] signal, Range span) {
    UnivariateFunction spline = new SplineInterpolator().interpolate(signal[0], signal[1]);
    double[] samples = new double[signal[0].length];
    Arrays.setAll(
        samples, i -> spline.value(Math.min(span.max(), span.at(i / (samples.length - 1.0)))));
    return samples;
  }

  /** Scaled so that the transform's size is the amplitude of a sine wave. */
  private static double[] tapered(double[] samples) {
    int last = samples.length - 1;
    double[] window = new double[samples.length];
    Arrays.setAll(window, i -> (1 - Math.cos(2 * Math.PI * i / last)) / last);
    SimpleRegression trend = new SimpleRegression();
    for (int i = 0; i <= last; i++) {
      trend.addData(i, samples[i]);
    }
    double slope = trend.getSlope();
    double mean = 0;
    for (int i = 0; i <= last; i++) {
      mean += window[i] * (samples[i] - samples[0] - slope * i);
    }
    double[] tapered = new double[samples.length];
    for (int i = 0; i <= last; i++) {
      tapered[i] = 2 * window[i] * (samples[i] - samples[0] - slope * i - mean);
    }
    return tapered;
  }

  private static double amplitude(double[] samples, double cyclesPerSample) {
    double real = 0;
    double imaginary = 0;
    for (int i = 0; i < samples.length; i++) {
      real += samples[i] * Math.cos(2 * Math.PI * cyclesPerSample * i);
      imaginary += samples[i] * Math.sin(2 * Math.PI * cyclesPerSample * i);
    }
    return Math.hypot(real, imaginary);
  }
}
