#pragma once

#include <vector>

#include "engine/inference/related_job.h"
#include "engine/model/project.h"

namespace lobewise {

/// Where a cut lies, in the terms over which the error of the model is smooth.
struct DiscrepancyInput {
    DiscrepancyInput(const Project& project, double speedRpm, const Engagement& engagement);

    double logSpeed;
    double side = 0;  ///< Towards 1 in light up milling and -1 in light down milling; 0 in a slot, where they are one.
    double logWidth = 0;
    double logFeed = 0;
    double narrowness = 0;  ///< 0 from half the diameter on, and 1 at a twentieth.
    std::size_t job = 0;    ///< 0 for this one.
    JobSpread spread;

    /// The correlation of the local terms, which reach about 1 % in speed and 15 % in width.
    [[nodiscard]] double nearness(const DiscrepancyInput& other) const;
};

/// What an error adds to.
enum class MarginKind {
    Nearest,  ///< The log margin to the nearest transition.
    First,    ///< That to the first limit: islands mean nothing in a model that is far out.
    Flat,     ///< That to one area of the cut at all speeds and widths, without any physics.
};

/// One guess at how wrong the model is. Sizes are standard deviations of the logarithm of the limit.
struct DiscrepancyRegime {
    double prior = 0;
    MarginKind kind = MarginKind::Nearest;
    double blur = 0;    ///< The local term.
    double offset = 0;  ///< Shared by all cuts.
    double broad = 0;   ///< Shared by speeds some 12 % apart.
    double fine = 0;    ///< Shared by speeds some 3 % apart.
    double side = 0;    ///< Up against down milling.
    double trend = 0;   ///< Over a factor of e in speed, width or feed.
    double narrow = 0;  ///< Of narrow cuts alone, where the teeth leave the cut and theory is least sure.
    /// In light cuts real machines do better than theory when they climb, and worse when they do not, since the edge
    /// then enters by rubbing. These are the means at a narrowness of 1.
    double lightClimb = 0;
    double lightConventional = 0;
    double mean = 0;

    /// From a model that is right to one that is no use. docs/learning.md has the table.
    [[nodiscard]] static std::vector<DiscrepancyRegime> of(const Project& project);

    [[nodiscard]] double covariance(const DiscrepancyInput& first, const DiscrepancyInput& second) const;
};

/// A regime's Gaussian process as a sum of features, each times a standard normal weight. They are a pivoted Cholesky
/// factor of its covariance at the cuts, so cuts that lie close together add few.
class DiscrepancyBasis {
public:
    struct Features {
        std::vector<double> values;
        double rest = 0;  ///< The variance that they leave, with the blur.
        double mean = 0;  ///< The error that is expected before any cut.
    };

    DiscrepancyBasis(const DiscrepancyRegime& regime, const std::vector<DiscrepancyInput>& cuts);

    [[nodiscard]] const DiscrepancyRegime& regime() const { return m_regime; }
    [[nodiscard]] std::size_t size() const { return m_pivots.size(); }
    [[nodiscard]] Features at(const DiscrepancyInput& site) const;

private:
    struct Pivot {
        DiscrepancyInput site;
        std::vector<double> row;  ///< Its features, up to its own.
    };

    [[nodiscard]] double nextFeature(const DiscrepancyInput& site, const std::vector<double>& earlier) const;

    DiscrepancyRegime m_regime;
    std::vector<Pivot> m_pivots;
};

}  // namespace lobewise
