#pragma once

#include <QLockFile>
#include "app/window/document.h"

namespace lobewise {

/// Keeps unsaved work in a file of its own from the moment that it is made, and offers it after a crash.
class Recovery : public QObject {
    Q_OBJECT
public:
    explicit Recovery(Document& document);
    /// The user has saved the work or given it up, unless the program is being ended from outside.
    void discard();

    /// Asks about what stopped programs have left, newest first, until the user takes some.
    void offer(QWidget& window);
    /// For an edit that saves itself: a copy is made only afterwards, and only if the save has failed.
    void deferDuring(const std::function<void()>& editAndSave);
    /// Why the work is not being kept; empty if it is.
    [[nodiscard]] const QString& failure() const { return m_failure; }
    [[nodiscard]] static QString folder();

private:
    void keep();
    /// True if the user took it.
    bool offerCopy(QWidget& window, const QString& stem);

    Document& m_document;
    QString m_stem;
    QLockFile m_lock;
    QByteArray m_origin;
    std::string m_kept;
    QString m_failure;
    bool m_deferred = false;
};

}  // namespace lobewise
