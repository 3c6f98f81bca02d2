// SPDX-License-Identifier: GPL-3.0-or-later

// The variance density of a sea's surface [m^2/Hz], against frequency [Hz]. It
// is straight between its points, and zero outside them.

#ifndef babenko_Spectrum_H
#define babenko_Spectrum_H

#include <vector>

namespace babenko
{

class Spectrum
{
public:
    struct Point
    {
        double frequency;
        double density;
    };

private:
    std::vector<Point> points_;

    //- The variance below each point
    std::vector<double> below_;

public:
    //- Throws RangeError unless the frequencies rise, and there is energy
    explicit Spectrum(std::vector<Point> points);

    //- Hasselmann and others (1973). With an enhancement of 1 it is Pierson &
    //  Moskowitz's. The height is Hm0.
    static Spectrum jonswap(
        double height, double peakPeriod, double enhancement = 3.3);

    //- The same in a finite depth: Bouws and others, J. Geophys. Res. 90 (1985)
    static Spectrum tma(
        double height,
        double peakPeriod,
        double enhancement,
        double depth,
        double g);

    //- The same shape, with another Hm0
    Spectrum withHeight(double height) const;

    //- Hm0, which is four standard deviations
    double height() const;

    double peakPeriod() const;

    double varianceBelow(double frequency) const;

    //- In a band of this width, whose middle is at the frequency
    double varianceAround(double frequency, double width) const;

    //- Below which lies this share of the variance
    double quantile(double share) const;
};

} // namespace babenko

#endif
