#include "ui/panels/AccessPanel.h"

#include "ui/common/Widgets.h"
#include "ui/panels/NarrowForm.h"
#include "ui/session/Session.h"

#include <QAction>
#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>

namespace recto::ui {

AccessPanel::AccessPanel(Session &session)
    : ItemPanel(session)
    , m_access(narrowCombo())
    , m_openSize(stillSpinBox())
    , m_admitted(new QWidget)
    , m_roles(new QLineEdit)
    , m_saveRole(new QPushButton(tr("Save under a Name…")))
    , m_noRoles(new Note)
{
    m_access->setObjectName("access");
    m_access->addItems({tr("Open to all"), tr("Restricted"), tr("Restricted, open up to a size")});
    m_access->setPlaceholderText(tr("Differs between the items"));
    m_openSize->setRange(1, 100'000);
    m_openSize->setValue(400);
    m_openSize->setSuffix(tr(" px"));
    m_openSize->setObjectName("openSize");
    m_openSize->setToolTip(dlcsNameInWords("maxUnauthorised"));
    m_roles->setObjectName("roles");
    m_roles->setAccessibleName(tr("Who may see it all"));
    m_roles->setPlaceholderText(tr("A role's address, from your DLCS"));
    m_roles->setToolTip(dlcsNameInWords("roles"));
    m_saveRole->setObjectName("saveRole");
    auto *admitted = new QVBoxLayout(m_admitted);
    admitted->setContentsMargins({});
    admitted->setSpacing(3);
    admitted->addWidget(m_roles);
    admitted->addWidget(m_saveRole);
    m_admitted->setFocusProxy(m_roles);
    form()->addRow(tr("Access"), m_access);
    form()->addRow(tr("Open up to"), m_openSize);
    form()->addRow(tr("Who may see it all"), m_admitted);
    form()->addRow(m_noRoles);
    loadSavedRoles();
    showAccessRows();

    connect(m_access, &QComboBox::activated, this, &AccessPanel::takeAccess);
    connect(m_openSize, &QSpinBox::valueChanged, this, &AccessPanel::takeAccess);
    connect(m_roles, &QLineEdit::textEdited, this, [this](const QString &text) {
        storeRoles(tickedRoles() + listIn(m_roles), {"roles", tr("Who may see it all"), text});
    });
    connect(m_saveRole, &QPushButton::clicked, this, &AccessPanel::askForRoleName);
}

void AccessPanel::loadSavedRoles()
{
    session().attempt([this] { m_saved = SavedRoles::load(); });
    for (QCheckBox *tick : std::exchange(m_ticks, {})) {
        tick->hide();
        tick->deleteLater();
    }
    auto *rows = qobject_cast<QVBoxLayout *>(m_admitted->layout());
    QWidget *before = m_openSize;
    for (auto role = m_saved.addresses.cbegin(); role != m_saved.addresses.cend(); ++role) {
        auto *tick = new QCheckBox(withoutMnemonics(role.key()));
        tick->setObjectName("role " + role.key());
        tick->setToolTip(plainToolTip(role.value()));
        tick->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        tick->setContextMenuPolicy(Qt::ActionsContextMenu);
        tick->addAction(tr("Forget This Name"), this, [this, name = role.key()] {
            session().attempt([&name] { SavedRoles::forget(name); });
            loadSavedRoles();
        });
        connect(tick, &QCheckBox::clicked, this, [this] {
            // From what is stored, so that refused text cannot keep a role from being taken away.
            const QStringList others = unnamedAmong(shownItem()->delivery.roles);
            if (!isRefused("roles"))
                showList(m_roles, others);
            storeRoles(tickedRoles() + others);
        });
        rows->insertWidget(rows->indexOf(m_roles), tick);
        setTabOrder(std::exchange(before, tick), tick);
        m_ticks.insert(role.value(), tick);
    }
    if (shownItem())
        showRoles(shownItem()->delivery.roles);
}

void AccessPanel::askForRoleName()
{
    const QString address = listIn(m_roles).value(0);
    askForText(this, tr("Save Role"), tr("A name for this role, such as Staff:"),
               [this, address](const QString &name) {
                   session().attempt([&] { SavedRoles::save(name.trimmed(), address); });
                   session().whenStored(this, [this] { loadSavedRoles(); });
               });
}

QStringList AccessPanel::tickedRoles() const
{
    QStringList addresses = m_ticks.keys();
    addresses.removeIf([this](const QString &address) { return !m_ticks[address]->isChecked(); });
    return addresses;
}

QStringList AccessPanel::unnamedAmong(QStringList roles) const
{
    roles.removeIf([this](const QString &address) { return m_ticks.contains(address); });
    return roles;
}

void AccessPanel::takeAccess()
{
    const int access = m_access->currentIndex();
    // A role that is refused must not take the restriction down with it.
    std::optional<QStringList> roles;
    if (access == Open)
        roles = QStringList();
    else if (!isRefused("roles"))
        roles = m_saved.addressesOf(tickedRoles() + listIn(m_roles));
    // Restricted says 0 outright, so that it holds with or without roles.
    const std::optional<int> openSize =
        access == Open ? std::nullopt
                       : std::optional(access == Restricted ? 0 : m_openSize->value());
    edit(tr("Change Access"), "access", [roles, openSize](Item &item) {
        item.delivery.roles = roles.value_or(item.delivery.roles);
        item.delivery.maxUnauthorised = openSize;
    });
    if (access == Open && hasRefusedInput())
        discard("roles");
    showAccessRows();
}

void AccessPanel::storeRoles(const QStringList &roles, const FieldInput &input)
{
    showAccessRows();
    edit(
        tr("Change Access"), input.field,
        [addresses = m_saved.addressesOf(roles)](Item &item) {
            item.delivery.roles = addresses;
            item.delivery.maxUnauthorised = item.delivery.maxUnauthorised.value_or(0);
        },
        input);
}

void AccessPanel::showAccessRows()
{
    const bool restricts = m_access->currentIndex() > Open;
    const QStringList typed = listIn(m_roles);
    form()->showRow(m_openSize, m_access->currentIndex() == OpenUpToSize);
    form()->showRow(m_admitted, restricts || isRefused("roles"));
    m_saveRole->setEnabled(typed.size() == 1);
    if (restricts && typed.isEmpty() && tickedRoles().isEmpty())
        m_noRoles->say(tr("Without a role, nobody can be let in."), Tone::Warning);
    else
        m_noRoles->say(restricts ? tr("Only a DLCS can let these readers in. A website cannot.")
                                 : QString());
}

void AccessPanel::showRoles(const QStringList &roles)
{
    for (auto tick = m_ticks.cbegin(); tick != m_ticks.cend(); ++tick)
        tick.value()->setChecked(shownItem()->delivery.roles.contains(tick.key()));
    showList(m_roles, unnamedAmong(roles));
    showAccessRows();
}

void AccessPanel::showItem(const Item &item)
{
    const int openSize = item.delivery.maxUnauthorised.value_or(0);
    const Access restriction = openSize > 0 ? OpenUpToSize : Restricted;
    // A role that is not saved restricts nothing.
    m_access->setCurrentIndex(shownItem()->delivery.isRestricted() ? restriction : Open);
    if (std::any_of(editedKeys().begin(), editedKeys().end(), [this](ItemKey key) {
            const Item *other = session().item(key);
            return other &&
                   (other->delivery.roles != shownItem()->delivery.roles ||
                    other->delivery.maxUnauthorised != shownItem()->delivery.maxUnauthorised);
        }))
        m_access->setCurrentIndex(-1);
    if (openSize > 0 && openSize != m_openSize->value())
        m_openSize->setValue(openSize);
    showRoles(item.delivery.roles);
}

} // namespace recto::ui
