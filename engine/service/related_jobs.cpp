#include "engine/service/related_jobs.h"

#include "engine/base/text.h"
#include "engine/learning/fit.h"
#include "engine/model/field_pairs.h"
#include "engine/model/job_data.h"
#include "engine/service/job_rules.h"
#include "engine/service/memory_options.h"
#include "engine/service/mode_regression.h"
#include "engine/service/prior.h"
#include "engine/service/recall.h"

namespace lobewise {
namespace {

constexpr std::array sampleForces{&ParameterSample::ktc, &ParameterSample::knc, &ParameterSample::kte,
                                  &ParameterSample::kne, &ParameterSample::processDamping};

/// Gives another job's parameters from this one's. What the two do not share stays at the median of its own prior.
struct SampleMap {
    ParameterSample medians;
    std::optional<std::array<double, sampleForces.size()>> forceFactors;
    /// For each of the leading modes, the one of this job that it is, or that the regression takes in its place.
    std::vector<std::size_t> ownModes;
    std::optional<ModeRegression> regression;

    ParameterSample operator()(const ParameterSample& own) const {
        ParameterSample theirs = medians;
        for (std::size_t i = 0; forceFactors && i < sampleForces.size(); ++i)
            theirs.*sampleForces.at(i) = own.*sampleForces.at(i) * forceFactors->at(i);
        std::vector<Oscillator> taken(ownModes.size());
        std::ranges::transform(ownModes, taken.begin(), [&](std::size_t index) { return own.modes[index]; });
        if (!regression) {
            std::ranges::copy(taken, theirs.modes.begin());
            return theirs;
        }
        const std::size_t from = regression->modesFrom();
        const std::size_t to = regression->modesTo();
        for (std::size_t axis = 0; axis < taken.size() / from; ++axis)
            regression->predict(std::span(taken).subspan(axis * from, from),
                                std::span(theirs.modes).subspan(axis * to, to));
        return theirs;
    }
};

double logSpreadOf(const FieldSet& set, Field field) {
    const Quantity value = quantityOf(set, field);
    return value.hasSd() ? std::sqrt(std::log1p(std::pow(value.sd / value.mean, 2))) : value.uncertain() ? 0.3 : 0;
}

/// By the chip and the wear of each: their coefficients over this job's.
std::array<double, sampleForces.size()> forceFactorsOf(const Project& own, const Project& other) {
    std::array<double, sampleForces.size()> factors{};
    factors.fill(1);
    if (own.job() == nullptr || other.job() == nullptr) return factors;
    const auto usual = [](Project project) {
        project.force = forceOfJob(project);
        project.correlations.clear();
        return ParameterSpace(project).nominalSample();
    };
    Project alike = other;
    alike.job()->material = own.job()->material;
    const ParameterSample ours = usual(own);
    const ParameterSample theirs = usual(alike);
    std::ranges::transform(sampleForces, factors.begin(),
                           [&](auto member) { return ours.*member > 0 ? theirs.*member / ours.*member : 1; });
    return factors;
}

class RelatedJobMaker {
public:
    RelatedJobMaker(const Project& model, const RememberedJob& job, const Shares& shares, double ageing)
        : m_model(model),
          m_modes(model.enabledModes()),
          m_shares(shares),
          m_related{.project = *job.project, .inPriors = job.carried.has_value()} {
        const MemoryOptions& options = memoryOptions;
        const double shared = shares.assembly  ? options.sameAssembly
                              : shares.cutter  ? options.sameCutter
                              : shares.machine ? options.sameMachine
                                               : options.sameMaterial;
        const double kept = std::pow(shared, ageing);
        m_related.spread = {std::sqrt(ageing) * options.clampingFrequency, std::sqrt(ageing) * options.clampingLevel,
                            kept,
                            shares.whole      ? kept
                            : shares.assembly ? std::pow(options.shapeInOtherMaterial, ageing)
                                              : 0,
                            shares.whole ? 0 : options.foreignChatter};
        if (!shares.whole) widenLevel(options.otherPart);
    }

    RelatedJob make(const TaskControl& control) {
        Project& other = m_related.project;
        if (m_shares.assembly)
            shareModes();
        else
            coupleModes(control);
        if (m_shares.material) {
            m_map.forceFactors = forceFactorsOf(m_model, other);
        } else {
            widenLevel(logSpreadOf(other.force, Field::Ktc));
            widenLevel(memoryOptions.otherDamping);
        }
        m_map.medians = ParameterSpace(other).medianSample();
        m_related.sampleOf = m_map;
        return m_related;
    }

private:
    void widenLevel(double spread) { m_related.spread.level = std::hypot(m_related.spread.level, spread); }
    [[nodiscard]] bool isOfTool(const Mode& mode) const { return jobRulesOf(m_model).isOfTool(mode); }

    void shareModes() {
        const bool part = m_shares.whole || m_related.inPriors;
        std::vector<Mode> modes;
        for (std::size_t i = 0; i < m_modes.size(); ++i) {
            if (!part && !isOfTool(m_modes[i])) continue;
            modes.push_back(m_modes[i]);
            m_map.ownModes.push_back(i);
        }
        std::ranges::copy_if(m_related.project.modes, std::back_inserter(modes),
                             [&](const Mode& mode) { return !part && !isOfTool(mode); });
        m_related.project.modes = modes;
    }

    /// Only estimates follow one another: a tap test says more than the other tool does.
    void coupleModes(const TaskControl& control) {
        std::vector<Mode>& modes = m_related.project.modes;
        const auto ofTool = [&](const Mode& mode) { return isOfTool(mode); };
        const std::span<const Mode> tool(modes.begin(), std::ranges::stable_partition(modes, ofTool).begin());
        if (tool.empty()) return;
        const auto weakest = std::ranges::min_element(tool, {}, [](const Mode& mode) {
            return quantityOf(mode, Field::Stiffness).median() * quantityOf(mode, Field::DampingRatio).median();
        });
        std::array rest{logSpreadOf(*weakest, Field::Frequency), logSpreadOf(*weakest, Field::Stiffness),
                        logSpreadOf(*weakest, Field::DampingRatio)};

        std::vector<std::size_t> own;
        for (std::size_t i = 0; i < m_modes.size(); ++i) {
            if (ofTool(m_modes[i])) own.push_back(i);
        }
        const bool guessed = std::ranges::all_of(tool, &Mode::estimated) && !m_model.memory.modesFrom &&
                             std::ranges::all_of(own, [&](std::size_t i) { return m_modes[i].estimated; });
        const JobRules& rules = jobRulesOf(m_model);
        const ModeRegression::Samples ours =
            m_shares.machine && guessed ? rules.sampleModes(m_model, false, control) : ModeRegression::Samples();
        if (!ours.empty()) {
            const ModeRegression regression(ours, rules.sampleModes(m_related.project, !m_shares.cutter, control));
            // Unless modes were added or removed, each has its estimates in x and then in y.
            if (own.size() == 2 * regression.modesFrom() && tool.size() == 2 * regression.modesTo()) {
                rest = regression.restOf((weakest - tool.begin()) % regression.modesTo());
                m_map.ownModes = own;
                m_map.regression = regression;
            }
        }
        m_related.spread.frequency = std::hypot(m_related.spread.frequency, rest[0]);
        widenLevel(std::hypot(rest[1], rest[2]));
        // Its frequencies then depend on nothing here.
        for (Cut& cut : m_related.project.cuts) cut.chatterHz = m_map.regression ? cut.chatterHz : std::nullopt;
    }

    const Project& m_model;
    std::vector<Mode> m_modes;
    Shares m_shares;
    RelatedJob m_related;
    SampleMap m_map;
};

bool isOutvoted(const Analysis& analysis) {
    return analysis.trustInMemory.value_or(1) < memoryOptions.outvoted;
}

}  // namespace

std::vector<UsedJob> usedJobsOf(const Project& project) {
    std::vector<UsedJob> used;
    for (std::size_t i = 0; i < project.memory.jobs.size(); ++i) {
        const RememberedJob& job = project.memory.jobs[i];
        const Shares shares = sharesOf(project, job);
        if (job.enabled && shares.any() && job.project->hasModel()) used.push_back({i, shares});
    }
    return used;
}

Recollection recollectionOf(const Project& project, const Project& model, const TaskControl& control) {
    Recollection memory;
    for (const auto& [index, shares] : usedJobsOf(project)) {
        const RememberedJob& job = project.memory.jobs[index];
        const double ageing = job.carried ? 1 : ageingOf(job.date, project.memory.date);
        // The first is the most telling.
        if (!job.carried && memory.trust == 1) memory.trust = 1 - std::min(ageing * memoryOptions.doubt, 0.5);
        if (!job.project->cuts.empty() && (!job.carried || shares.assembly))
            memory.jobs.push_back(RelatedJobMaker(model, job, shares, ageing).make(control));
    }
    if (project.memory.modesFrom || project.memory.forceFrom)
        memory.otherwise = withUnmentionedModes(withOwnPriors(project, control), control).value;
    return memory;
}

std::vector<Cut> rememberedCutsOf(const Analysis& analysis) {
    std::vector<Cut> cuts;
    for (const auto& [index, shares] : analysis.related) {
        const RememberedJob& job = analysis.asked.memory.jobs[index];
        if (!shares.whole || job.carried || isOutvoted(analysis)) continue;
        for (const Cut& made : job.project->cuts) {
            Cut& cut = cuts.emplace_back(cutAt(analysis.asked, made, job.project->engagementOf(made)));
            std::tie(cut.result, cut.chatterHz) = std::tie(made.result, made.chatterHz);
        }
    }
    return cuts;
}

Messages warnAboutMemory(const Analysis& analysis, bool used) {
    const Project& project = analysis.asked;
    const auto remembered = [&](const UsedJob& job) { return !project.memory.jobs[job.index].carried; };
    const std::vector<UsedJob> jobs = usedJobsOf(project);
    const auto first = std::ranges::find_if(jobs, remembered);
    if (first == jobs.end()) return {};
    if (!used) return {translate("Engine", "This learner takes nothing from the cuts of other jobs.")};
    if (!isOutvoted(analysis)) return {};
    return {translate("Engine",
                      "The cuts here contradict what the shop remembers, above all from %1, so Lobewise now goes by "
                      "them alone. Check that the tool is the one that is named. If the machine has crashed or was "
                      "rebuilt, say so in the shop's book.")
                .forShop()
                .arg(excerpt(project.memory.jobs[first->index].project->name))};
}

}  // namespace lobewise
