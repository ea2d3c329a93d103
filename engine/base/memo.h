#pragma once

#include <algorithm>
#include <list>
#include <mutex>

namespace lobewise {

/// The last few results of a function that takes long. Any thread may use it.
template <class Key, class Value>
class Memo {
public:
    template <class Work>
    Value obtain(const Key& key, const Work& work) {
        {
            const std::scoped_lock lock(m_mutex);
            const auto found = std::ranges::find(m_entries, key, &std::pair<Key, Value>::first);
            if (found != m_entries.end()) {
                m_entries.splice(m_entries.begin(), m_entries, found);
                return found->second;
            }
        }
        Value value = work();
        const std::scoped_lock lock(m_mutex);
        m_entries.emplace_front(key, value);
        if (m_entries.size() > most) m_entries.pop_back();
        return value;
    }

private:
    static constexpr std::size_t most = 16;

    std::mutex m_mutex;
    std::list<std::pair<Key, Value>> m_entries;
};

}  // namespace lobewise
