#include "app/CommandLine.h"

#include "app/Console.h"
#include "core/base/Tr.h"
#include "core/workspace/Workspace.h"

namespace recto::app {

CommandLine::CommandLine(const QString &command, const QString &operands, const QString &summary)
    : m_command(command)
    , m_operands(operands)
{
    m_parser.setApplicationDescription(summary);
    m_parser.addOption({{"h", "help"}, Tr::tr("Show this help.")});
    addOption("workspace", "DIR", Tr::tr("The workspace, which is made if absent."));
    addFlag("json", Tr::tr("Print the result as JSON."));
}

void CommandLine::addFlag(const QString &name, const QString &help)
{
    m_parser.addOption({name, help});
}

void CommandLine::addOption(const QString &name, const QString &valueName, const QString &help)
{
    m_options.append(name);
    m_parser.addOption({name, help, valueName});
}

void CommandLine::parse(const QStringList &arguments)
{
    if (!m_parser.parse(QStringList("recto") + arguments))
        throw UsageError(m_parser.errorText());
    if (has("help")) {
        const QString call = QStringList{"recto", m_command, m_operands}.join(' ').simplified();
        printResult(Tr::tr("Usage: %1 [options]").arg(call));
        for (const QString &line : m_parser.helpText().section('\n', 1).trimmed().split('\n'))
            printResult(line);
        std::exit(int(statusAfterPrinting(ExitStatus::Done)));
    }
    if (m_operands.isEmpty() && !operands().isEmpty())
        throw UsageError(Tr::tr("“%1” is not expected here.").arg(operands().first()));
}

QString CommandLine::required(const QString &name) const
{
    if (value(name).isEmpty())
        throw UsageError(Tr::tr("--%1 is needed.").arg(name));
    return value(name);
}

std::optional<int> CommandLine::integer(const QString &name, int lowest, int highest) const
{
    if (!has(name))
        return std::nullopt;
    bool isNumber = false;
    const int number = value(name).toInt(&isNumber);
    if (!isNumber || number < lowest || number > highest) {
        throw UsageError(
            Tr::tr("--%1 takes a whole number from %2 to %3, not “%4”.")
                .arg(name, QString::number(lowest), QString::number(highest), value(name)));
    }
    return number;
}

QString CommandLine::choice(const QString &name, const QStringList &choices) const
{
    if (has(name) && !choices.contains(value(name))) {
        throw UsageError(
            Tr::tr("--%1 takes one of %2, not “%3”.").arg(name, choices.join(", "), value(name)));
    }
    return has(name) ? value(name) : choices.first();
}

QString CommandLine::workspaceFolder() const
{
    return has("workspace") ? required("workspace") : Workspace::defaultFolder();
}

QList<ItemKey> CommandLine::chosenItems(const Workspace &workspace) const
{
    QList<ItemKey> keys;
    for (const QString &id : operands()) {
        const std::optional<ItemKey> key = workspace.itemWithId(id);
        if (!key)
            throw UsageError(
                Tr::tr("There is no item “%1”. `recto list` shows the items.").arg(id));
        if (!keys.contains(*key))
            keys.append(*key);
    }
    if (keys.isEmpty()) {
        for (const Item &item : workspace.items(Workspace::Detail::WithoutPages))
            keys.append(item.key);
    }
    return keys;
}

} // namespace recto::app
