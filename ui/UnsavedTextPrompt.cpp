#include "ui/UnsavedTextPrompt.h"

#include "core/base/Tr.h"
#include "ui/MainWindow.h"
#include "ui/common/Widgets.h"
#include "ui/session/AccessWords.h"

namespace recto::ui {
namespace {

/// What stands in place of the text, where that decides who sees the images and under what name.
QString storedInstead(const UnsavedText &text, const Item &item)
{
    if (text.input.field == "naming")
        return Tr::tr("The identifiers would follow %1.").arg(item.naming.formats[Field::Id]);
    if (text.input.field == "roles")
        return Tr::tr("Access would be “%1”.").arg(accessWithRoles(item.delivery));
    return {};
}

} // namespace

void askAboutUnsavedText(MainWindow &window, const QList<ItemKey> &items, Departure departure,
                         const std::function<void()> &goOn)
{
    Session &session = window.session();
    QList<ItemKey> present = items;
    present.removeIf([&session](ItemKey key) { return !session.item(key); });
    const QList<UnsavedText> texts = session.unsavedTexts().of(present);
    if (texts.isEmpty()) {
        goOn();
        return;
    }
    constexpr qsizetype textsShown = 5;
    constexpr qsizetype longestText = 400;
    QStringList lines;
    for (const UnsavedText &text : texts.mid(0, textsShown)) {
        const Item &item = *session.item(text.items.first());
        QString line = item.label() + ": " + text.message();
        if (line.size() > longestText)
            line = line.left(longestText / 2) + "…" + line.right(longestText / 2);
        if (departure != Departure::Quit)
            line += ' ' + storedInstead(text, item);
        lines.append(line.trimmed());
    }
    if (texts.size() > textsShown)
        lines.append("…");
    const std::array<std::pair<QString, QString>, 3> wordings{
        {{Tr::tr("Some of what you typed is not saved. Submit without it?"), Tr::tr("Submit")},
         {Tr::tr("Some of what you typed is not saved. Export without it?"), Tr::tr("Export")},
         {Tr::tr("Some of what you typed is not saved. Quit without it?"), Tr::tr("Quit")}}};
    const auto &[question, verb] = wordings.at(size_t(departure));
    confirm(&window, question, lines.join("\n\n"), verb, goOn);
}

void afterTyping(MainWindow &window, const QList<ItemKey> &items, Departure departure,
                 const std::function<void()> &goOn)
{
    window.finishTyping();
    window.session().whenStored(
        &window, [=, &window] { askAboutUnsavedText(window, items, departure, goOn); });
}

} // namespace recto::ui
