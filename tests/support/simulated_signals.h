#pragma once

#include "engine/model/project.h"
#include "engine/signal/recording.h"

namespace lobewise::testing {

/// Simulated: the tip's vibration in a stable turning cut, under white force, spindle harmonics and sensor noise.
[[nodiscard]] Track simulatedTurning(const Project& project, const CutPoint& point, double seconds, std::uint64_t seed);

/// Simulated: what a microphone hears of a milling cut. Amplitudes count from that of the tooth frequency.
struct SimulatedSound {
    double speedRpm = 6000;
    int teeth = 3;
    double runout = 0.2;
    double chatter = 0;
    double chatterHz = 1043;
    double wander = 0;  ///< Of the chatter's frequency, as a share.
    double hum = 0;
    double noise = 0.1;
    Interval cutSeconds{1, 4};
    double seconds = 5;
    double sampleRateHz = 16000;

    [[nodiscard]] Track track() const;
};

/// 16 bits, and peaking at half of full scale.
void writeTrack(const Track& track, const std::string& path);

}  // namespace lobewise::testing
