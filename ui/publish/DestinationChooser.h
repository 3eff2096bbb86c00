#pragma once

#include "core/publish/Secrets.h"

#include <QToolButton>

namespace recto::ui {

class Session;

/// The toolbar's menu of saved destinations, and the keeper of their secrets while the window is
/// open.
class DestinationChooser : public QToolButton
{
    Q_OBJECT

public:
    using OnReady = std::function<void(const Destination &, const Secrets &)>;

    explicit DestinationChooser(Session &session);

    /// Calls back with the chosen destination, or the saved one for `address` if that is given,
    /// once it has its secrets. It asks for whatever is missing.
    void withDestination(const OnReady &onReady, const QString &address = {});

    QString chosenAddress() const { return m_saved.value(0).address(); }

    /// And chooses it. It keeps the secrets that are held under its former name.
    void save(const Destination &destination, const QString &formerName = {});

Q_SIGNALS:
    void noticed(const QString &text);

private:
    void reload();
    void fillMenu();
    void findSecrets(const Destination &destination, const OnReady &onFound);
    void edit(const Destination &destination, const Secrets &secrets, const OnReady &onSaved = {});
    void forget(const Destination &destination);

    Session &m_session;
    QList<Destination> m_saved;
    QHash<QString, Secrets> m_secrets; ///< By destination's name.
};

} // namespace recto::ui
