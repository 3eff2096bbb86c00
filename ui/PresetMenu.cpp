#include "ui/PresetMenu.h"

#include "core/model/SharedValues.h"
#include "core/workspace/Presets.h"
#include "ui/MainWindow.h"
#include "ui/common/Widgets.h"
#include "ui/items/ItemList.h"

namespace recto::ui {

PresetMenu::PresetMenu(MainWindow &window)
    : QMenu(tr("&Presets"), &window)
    , m_window(window)
{
    setObjectName("presets");
    connect(this, &QMenu::aboutToShow, this,
            [this] { m_window.session().attempt([this] { fill(); }); });
}

void PresetMenu::fill()
{
    clear();
    qDeleteAll(findChildren<QMenu *>());
    Session &session = m_window.session();
    const QList<ItemKey> items = m_window.itemList().selection();
    auto *forget = new QMenu(tr("&Forget"), this);
    for (const Preset &preset : savedPresets()) {
        addAction(withoutMnemonics(preset.name), this, [&session, items, preset] {
            session.edit(
                {tr("Apply Preset"), items, [preset](Item &item) { preset.applyTo(item); }});
        })->setEnabled(!items.isEmpty());
        forget->addAction(withoutMnemonics(preset.name), this, [&session, preset] {
            session.attempt([&] { forgetPreset(preset.name); });
        });
    }
    addSeparator();
    addAction(tr("&Save This Item's Settings…"), this, [this, &session, items] {
        const Item item = *session.item(items.first());
        askForText(&m_window, tr("Save Preset"), tr("A name for this naming, quality and access:"),
                   [&session, item](const QString &name) {
                       session.attempt([&] { savePreset(Preset::of(name.trimmed(), item)); });
                   });
    })->setEnabled(sharedValue(items, [&session](ItemKey key) {
                       const Preset preset = Preset::of({}, *session.item(key));
                       return std::tuple(preset.naming, preset.encoding, preset.delivery);
                   }).has_value());
    addMenu(forget)->setEnabled(!forget->isEmpty());
}

} // namespace recto::ui
