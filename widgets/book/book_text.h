#pragma once

#include <QCoreApplication>
#include "engine/results/shop.h"
#include "widgets/report/printout.h"

namespace lobewise {

/// The shop's jobs in the words of the shop.
class BookText {
    Q_DECLARE_TR_FUNCTIONS(BookText)

public:
    static QStringList header();
    /// Its machine, tool, material, production cut, speed window, date and state.
    static QStringList cells(const Shop& shop, const ShopJob& job);
    /// Whether its name, file, machine, tool or material has each of the words.
    static bool matches(const ShopJob& job, const QString& words);

    static QString machineOf(const Project& project);
    static QString cutOf(const Project& project, const CardCut& cut);
    static QString of(JobState state);
    static QString of(const Shares& shares);
    static QString of(const Moment& date);

    /// The production cuts, with a table for each machine.
    static Printout cards(const Shop& shop);

private:
    static QString toolOf(const Project& project);
    static QString windowOf(const CardCut& cut);
};

}  // namespace lobewise
