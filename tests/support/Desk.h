#pragma once

#include "core/model/Asset.h"
#include "core/workspace/Workspace.h"

#include <QJsonArray>
#include <QProcess>
#include <QTemporaryDir>

namespace recto::test {

/// How a program ended.
struct Run {
    int status = -1;
    QString out;
    QString err;

    QJsonObject json() const;

    /// Of the first item in the JSON.
    QJsonArray assets() const;
};

Run runProgram(const QString &program, const QStringList &arguments, const QByteArray &input = {});

/// One value of each object, as text.
QStringList column(const QJsonArray &objects, const QString &key);

/// A temporary folder for sources, with a workspace in it.
class Desk
{
public:
    QString path(const QString &name) const { return m_folder.filePath(name); }
    QString workspaceFolder() const { return path("workspace"); }
    Workspace &workspace();

    /// Adds one source through core, and converts it. Throws Error if it cannot be added.
    Item add(const QString &source, const std::function<void(Item &)> &adjust = {},
             const QString &password = {});
    Item edit(ItemKey key, const std::function<void(Item &)> &change);

    /// The one page's master. Throws Error with the page's error if it failed.
    Master masterOf(const QString &source, const std::function<void(Item &)> &adjust = {});

    /// Runs the real program on this workspace.
    Run recto(const QStringList &arguments) const;
    std::unique_ptr<QProcess> start(const QStringList &arguments) const;

    /// Added to the environment of what is run.
    QMap<QString, QString> variables;

private:
    Item converted(const Item &item, const QString &password);

    QTemporaryDir m_folder;
    std::unique_ptr<Workspace> m_workspace;
};

/// An adjustment for Desk::add().
std::function<void(Item &)> inFormat(MasterFormat format);

QString rectoProgram();
QStringList idsIn(const Item &item);

/// Every file below a folder, by relative path.
QStringList filesUnder(const QString &folder);

/// The ids of a process's children, and of theirs.
QList<qint64> childrenOf(qint64 processId);

} // namespace recto::test
