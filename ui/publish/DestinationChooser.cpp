#include "ui/publish/DestinationChooser.h"

#include "core/publish/Keychain.h"
#include "core/publish/SavedDestinations.h"
#include "ui/common/Widgets.h"
#include "ui/publish/DestinationDialog.h"
#include "ui/session/Session.h"

#include <QMenu>

namespace recto::ui {

DestinationChooser::DestinationChooser(Session &session)
    : m_session(session)
{
    setObjectName("destinations");
    setAccessibleName(tr("Destination"));
    setIcon(ui::icon("destination"));
    setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    setPopupMode(InstantPopup);
    setAutoRaise(true);
    setMenu(new QMenu(tr("&Destination"), this));
    connect(menu(), &QMenu::aboutToShow, this, &DestinationChooser::fillMenu);
    reload();
}

void DestinationChooser::reload()
{
    m_session.attempt([&] { m_saved = savedDestinations(); });
    const QString name = m_saved.isEmpty() ? tr("No destination yet") : m_saved.first().name;
    setText(withoutMnemonics(fontMetrics().elidedText(name, Qt::ElideMiddle, 320)) + "  ");
}

void DestinationChooser::fillMenu()
{
    menu()->clear();
    QList<Destination> byName = m_saved;
    std::sort(byName.begin(), byName.end(), [](const auto &left, const auto &right) {
        return left.name.localeAwareCompare(right.name) < 0;
    });
    for (const Destination &saved : std::as_const(byName)) {
        QAction *choice =
            menu()->addAction(withoutMnemonics(saved.name), this, [this, saved] { save(saved); });
        choice->setCheckable(true);
        choice->setChecked(saved == m_saved.first());
    }
    menu()->addSeparator();
    menu()->addAction(tr("&New Destination…"), this, [this] { edit({}, {}); });
    if (m_saved.isEmpty())
        return;
    const Destination current = m_saved.first();
    menu()->addAction(tr("&Edit…"), this, [this, current] {
        findSecrets(current, [this](const Destination &destination, const Secrets &secrets) {
            edit(destination, secrets);
        });
    });
    menu()->addAction(tr("&Forget…"), this, [this, current] {
        confirm(window(), tr("Forget the destination “%1” and its key?").arg(current.name),
                tr("What is published there stays."), tr("Forget"),
                [this, current] { forget(current); });
    });
}

void DestinationChooser::withDestination(const OnReady &onReady, const QString &address)
{
    const auto chosen =
        std::find_if(m_saved.cbegin(), m_saved.cend(), [&address](const Destination &saved) {
            return address.isEmpty() || saved.address() == address;
        });
    if (chosen == m_saved.cend()) {
        edit({}, {}, onReady);
        return;
    }
    findSecrets(*chosen, [this, onReady](const Destination &destination, const Secrets &secrets) {
        if (secrets.areEnoughFor(destination))
            onReady(destination, secrets);
        else
            edit(destination, secrets, onReady);
    });
}

void DestinationChooser::findSecrets(const Destination &destination, const OnReady &onFound)
{
    if (m_secrets.contains(destination.name))
        onFound(destination, m_secrets[destination.name]);
    else
        keychain::findSecrets(destination, this, [destination, onFound](const Secrets &secrets) {
            onFound(destination, secrets);
        });
}

void DestinationChooser::edit(const Destination &destination, const Secrets &secrets,
                              const OnReady &onSaved)
{
    auto *dialog = new DestinationDialog(destination, secrets, window());
    connect(
        dialog, &QDialog::accepted, this, [this, dialog, onSaved, formerName = destination.name] {
            const Destination edited = dialog->destination();
            save(edited, formerName);
            m_secrets.insert(edited.name, dialog->secrets());
            keychain::storeSecrets(edited, dialog->secrets(), this, [this](bool isStored) {
                if (!isStored)
                    Q_EMIT noticed(tr(
                        "There is no keychain here, so the key is held only until Recto closes."));
            });
            if (onSaved)
                onSaved(edited, dialog->secrets());
        });
    dialog->open();
}

void DestinationChooser::save(const Destination &destination, const QString &formerName)
{
    if (m_secrets.contains(formerName))
        m_secrets.insert(destination.name, m_secrets.take(formerName));
    m_session.attempt([&] {
        saveDestination(destination);
        if (!formerName.isEmpty() && formerName != destination.name)
            forgetDestination(formerName);
    });
    reload();
}

void DestinationChooser::forget(const Destination &destination)
{
    m_secrets.remove(destination.name);
    m_session.attempt([&] { forgetDestination(destination.name); });
    reload();
    keychain::forgetSecrets(destination, m_saved);
}

} // namespace recto::ui
