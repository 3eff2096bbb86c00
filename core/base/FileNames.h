#pragma once

#include <QSet>
#include <QString>

namespace recto {

/// Gives ids their file names in one folder, such that it can be copied to any system. A name is
/// the id itself, unless Windows reserves that ("CON", "a."), or another name in the folder differs
/// only in case. Then it gets a tilde, which no id has, and a hash.
class FileNames
{
public:
    /// Names that the folder has already stay with their ids.
    explicit FileNames(const QString &folder);

    explicit FileNames(const QStringList &names);

    /// `extension` starts with its dot.
    QString nameFor(const QString &id, const QString &extension = {});

    /// In just this spelling, whether or not the file system tells cases apart.
    bool has(const QString &name) const { return m_taken.contains(name); }

private:
    void take(const QString &name);

    QSet<QString> m_taken;
    QSet<QString> m_takenInLowerCase;
};

/// The name itself, or else one such as "a (2).pdf". It is added to `taken`.
QString unusedFileName(const QString &name, QSet<QString> &taken);

} // namespace recto
