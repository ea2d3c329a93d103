#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>
#include <QScopeGuard>
#include <QUuid>
#include <filesystem>

#include <QFileInfo>
#include <QLockFile>
#include "engine/io/files.h"

namespace lobewise {

namespace {

void require(bool done) {
    if (!done) throw std::system_error(errno, std::generic_category());
}

class Handle {
public:
    explicit Handle(int number) : m_number(number) {
        if (number < 0) throw std::system_error(errno, std::generic_category());
    }
    Handle(const Handle&) = delete;
    Handle& operator=(const Handle&) = delete;
    ~Handle() { ::close(m_number); }

    [[nodiscard]] int number() const { return m_number; }
    void write(std::string_view bytes) const {
        while (!bytes.empty()) {
            const ssize_t written = ::write(m_number, bytes.data(), bytes.size());
            require(written >= 0 || errno == EINTR);
            bytes.remove_prefix(std::max<ssize_t>(written, 0));
        }
    }

private:
    int m_number;
};

/// The file need not exist yet.
std::filesystem::path behindLinks(const std::string& name) {
    constexpr int mostLinks = 40;
    std::filesystem::path path = std::filesystem::absolute(name);
    for (int links = 0; std::filesystem::is_symlink(path); ++links) {
        if (links == mostLinks) throw std::system_error(ELOOP, std::generic_category());
        path = path.parent_path() / std::filesystem::read_symlink(path);
    }
    return path;
}

void replaceFile(const std::filesystem::path& path, std::string_view bytes) {
    struct stat old{};
    const bool existed = ::stat(path.c_str(), &old) == 0;
    require(!existed || ::access(path.c_str(), W_OK) == 0);
    const std::filesystem::path folder = path.parent_path();
    const std::filesystem::path draft =
        folder / (".lobewise-" + QUuid::createUuid().toString(QUuid::Id128).toStdString());

    // Where the system allows, the draft gets its name only once it is whole, so that a crash leaves nothing behind.
    const int nameless =
        ::access("/proc/self/fd", F_OK) == 0 ? ::open(folder.c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666) : -1;
    const Handle file(nameless >= 0 ? nameless : ::open(draft.c_str(), O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, 0666));
    const auto cleanUp = qScopeGuard([&] { ::unlink(draft.c_str()); });
    if (existed) ::fchmod(file.number(), old.st_mode & 0777);  // Some file systems have no rights to set.
    file.write(bytes);
    require(::fsync(file.number()) == 0 || errno == EINVAL);
    const std::string ownName = "/proc/self/fd/" + std::to_string(nameless);
    require(nameless < 0 || ::linkat(AT_FDCWD, ownName.c_str(), AT_FDCWD, draft.c_str(), AT_SYMLINK_FOLLOW) == 0);
    require(::rename(draft.c_str(), path.c_str()) == 0);

    // The new name lasts through a power cut only once its folder is on the disk too.
    if (const int number = ::open(folder.c_str(), O_RDONLY | O_CLOEXEC); number >= 0) ::fsync(Handle(number).number());
}

}  // namespace

// QSaveFile does much the same, but takes no name that is not UTF-8, and puts a file in the place of a pipe.
void writeFileAtomically(const std::string& path, std::string_view bytes) {
    try {
        if (isPipeOrDevice(path))
            Handle(::open(path.c_str(), O_WRONLY | O_CLOEXEC)).write(bytes);
        else
            replaceFile(behindLinks(path), bytes);
    } catch (const std::system_error& error) {
        throw InputError({}, translate("Engine", "cannot be written: %1").arg(error.code().message()), path);
    }
}

void whileLocked(const std::string& path, const std::function<void()>& change) {
    using namespace std::chrono_literals;
    const QFileInfo file(QString::fromStdString(path));
    // Any name that is short enough, and the same for all.
    QLockFile lock(file.path() + "/.lobewise-" +
                   QString::fromStdString(digestOf(file.fileName().toStdString()).substr(0, 16)) + ".lock");
    lock.setStaleLockTime(10s);
    if (!lock.tryLock(15s) && lock.error() == QLockFile::LockFailedError)
        throw InputError({}, translate("Engine", "cannot be written: another program is writing it"), path);
    change();
}

}  // namespace lobewise
