#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <ctime>
#include <vector>

#include "engine/model/units.h"

// The unit of all speed figures, the "plain map": a stability map of the steel case, simulated the textbook way. It
// takes 96 speeds by 64 depths one cut at a time, in doubles, with 20 steps to a cycle of the fastest mode, for 40
// revolutions. It is a program of its own because inside one that uses Qt it has taken over twice as long.
// Figures of different versions compare only while this does the same work in the same way.

namespace lobewise::testing {
namespace {

template <int frequencyHz, int stiffnessNPerMm, int dampingPerMille>
struct Spring {
    double place = 0;
    double speed = 0;

    void advance(double force, double seconds) {
        constexpr double omega = units::turn * frequencyHz;
        constexpr double stiffness = stiffnessNPerMm * units::nPerMm;
        speed += seconds * (omega * omega * (force / stiffness - place) - 2e-3 * dampingPerMille * omega * speed);
        place += seconds * speed;
    }
};

struct Station {
    double wall = 0;     ///< Where the last tooth left the surface.
    double earlier = 0;  ///< x, a revolution ago.
    double drift = 0;
};

/// One tooth, up milling at half immersion. Whether x still differs by over 1 um from one revolution to the next,
/// on average over the last ten.
bool chatters(double speedRpm, double depth) {
    const double tangential = 2531 * units::nPerMm2 * std::sin(62 * units::degree);
    const double normal = 2531 * units::nPerMm2 * std::cos(62 * units::degree);
    const double cuttingSpeed = units::turn / 2 * 19.05 * units::mm * speedRpm / units::minute;
    const int count = static_cast<int>(std::ceil(20 * 1482 * units::minute / speedRpm));
    const double seconds = units::minute / speedRpm / count;
    std::vector<Station> stations(count);
    Spring<228, 2770, 63> x;
    Spring<1482, 174000, 37> y;
    for (int turn = 1; turn <= 40; ++turn) {
        for (int step = 0; step < count; ++step) {
            Station& station = stations[step];
            double forceX = 0;
            double forceY = 0;
            if (const double angle = units::turn * (step + 0.5) / count; angle < units::turn / 4) {
                const double sine = std::sin(angle);
                const double cosine = std::cos(angle);
                const double reach = x.place * sine + y.place * cosine;
                station.wall -= 0.05 * units::mm * sine;
                if (const double thickness = reach - station.wall; thickness > 0) {
                    station.wall = reach;
                    const double along = depth * tangential * thickness;
                    const double across =
                        depth * (normal * thickness + 3.3e5 * (x.speed * sine + y.speed * cosine) / cuttingSpeed);
                    forceX = -along * cosine - across * sine;
                    forceY = along * sine - across * cosine;
                }
            }
            x.advance(forceX, seconds);
            y.advance(forceY, seconds);
            if (turn > 30) station.drift += std::abs(x.place - station.earlier) / 10;
            station.earlier = x.place;
        }
    }
    return std::ranges::max(stations, {}, &Station::drift).drift > units::um;
}

int simulatePlainMap() {
    int chattering = 0;
    for (const auto& [first, last, step] : {std::array{200, 1200, 50}, {1500, 20000, 250}}) {
        for (int speedRpm = first; speedRpm <= last; speedRpm += step) {
            for (int row = 1; row <= 64; ++row) chattering += chatters(speedRpm, 4 * units::mm * row / 64) ? 1 : 0;
        }
    }
    return chattering;
}

}  // namespace
}  // namespace lobewise::testing

/// Prints the number of cells that chatter, and the processor seconds.
int main() {
    const int chattering = lobewise::testing::simulatePlainMap();
    std::printf("%d %f\n", chattering, static_cast<double>(std::clock()) / CLOCKS_PER_SEC);
}
