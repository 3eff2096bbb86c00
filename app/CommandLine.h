#pragma once

#include "core/base/Error.h"
#include "core/model/Item.h"

#include <QCommandLineParser>

namespace recto {
class Workspace;
}

namespace recto::app {

/// The call itself is wrong, which exits with status 2.
class UsageError : public Error
{
public:
    using Error::Error;
};

/// Runs `check`, whose Error is the caller's mistake.
template <typename Check>
auto asUsage(Check check)
{
    try {
        return check();
    } catch (const Error &error) {
        throw UsageError(error.message());
    }
}

/// A command's options, with those that all commands share. Throws UsageError.
class CommandLine
{
public:
    /// `operands` is as the help shows them; empty for a command that takes none.
    CommandLine(const QString &command, const QString &operands, const QString &summary);

    void addFlag(const QString &name, const QString &help);
    void addOption(const QString &name, const QString &valueName, const QString &help);

    /// Answers --help by printing it and ending the program.
    void parse(const QStringList &arguments);

    QStringList operands() const { return m_parser.positionalArguments(); }
    /// Whether the command has such an option with a value.
    bool offers(const QString &name) const { return m_options.contains(name); }
    bool has(const QString &name) const { return m_parser.isSet(name); }
    QString value(const QString &name) const { return m_parser.value(name); }
    QStringList values(const QString &name) const { return m_parser.values(name); }
    QString required(const QString &name) const;
    std::optional<int> integer(const QString &name, int lowest, int highest) const;

    /// The value, which must be one of `choices`; without the option, the first of them.
    QString choice(const QString &name, const QStringList &choices) const;

    QString workspaceFolder() const;
    bool wantsJson() const { return has("json"); }

    /// The items whose ids are the operands; all items if there are none.
    QList<ItemKey> chosenItems(const Workspace &workspace) const;

private:
    QCommandLineParser m_parser;
    QString m_command;
    QString m_operands;
    QStringList m_options;
};

} // namespace recto::app
