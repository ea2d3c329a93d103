#include <oneapi/tbb/parallel_for.h>
#include <atomic>

#include "engine/base/parallel.h"
#include "tests/support/checks.h"

using namespace lobewise;
using namespace lobewise::testing;

class ParallelTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aLoopWithinACancelledOneNeverPassesForWhole() {
        constexpr std::size_t items = 100;
        std::atomic<std::size_t> done = 0;
        bool returned = false;
        tbb::task_group_context outer;
        const auto inner = [&](int /*index*/) {
            try {
                parallelFor(items, {}, [&](std::size_t /*item*/) {
                    if (++done == 3) outer.cancel_group_execution();
                });
                returned = true;
            } catch (const Cancelled&) {
                returned = false;
            }
        };
        tbb::parallel_for(0, 1, inner, outer);
        QVERIFY(done >= 3);
        QCOMPARE(returned, done == items);
    }
};

QTEST_GUILESS_MAIN(ParallelTest)
#include "parallel_test.moc"
