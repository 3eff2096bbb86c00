#include "ui/panels/AccessPanel.h"

#include "core/model/ListEdits.h"
#include "core/sources/Withheld.h"
#include "ui/common/Widgets.h"
#include "ui/panels/NarrowForm.h"
#include "ui/panels/SharedFields.h"
#include "ui/session/Session.h"

#include <QAction>
#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>

namespace recto::ui {

AccessPanel::AccessPanel(Session &session)
    : ItemPanel(session)
    , m_undecided(new Note)
    , m_access(narrowCombo())
    , m_openSize(new SharedNumberBox(tr(" px")))
    , m_admitted(new QWidget)
    , m_roles(new QLineEdit)
    , m_otherRoles(new Note)
    , m_saveRole(new QPushButton(tr("Save under a Name…")))
    , m_noRoles(new Note)
{
    m_undecided->setObjectName("undecidedAccess");
    m_access->setObjectName("access");
    m_access->setPlaceholderText(tr("Not decided"));
    m_access->addItems({tr("Open to all"), tr("Restricted"), tr("Restricted, open up to a size")});
    m_openSize->setRange(1, 100'000);
    m_openSize->setValue(400);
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
    m_otherRoles->setObjectName("otherRoles");
    admitted->addWidget(m_otherRoles);
    admitted->addWidget(m_saveRole);
    m_admitted->setFocusProxy(m_roles);
    form()->addRow(tr("Access"), m_access);
    form()->addRow(m_undecided);
    form()->addRow(tr("Open up to"), m_openSize);
    form()->addRow(tr("Who may see it all"), m_admitted);
    form()->addRow(m_noRoles);
    loadSavedRoles();
    showAccessRows();

    connect(m_access, &QComboBox::activated, this, &AccessPanel::takeAccess);
    connect(m_openSize, &QSpinBox::valueChanged, this, &AccessPanel::takeOpenSize);
    connect(m_roles, &QLineEdit::textEdited, this, &AccessPanel::takeTypedRoles);
    connect(m_roles, &QLineEdit::editingFinished, this, &AccessPanel::finishTyping);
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
        connect(tick, &QCheckBox::clicked, this, [this, address = role.value()](bool isTicked) {
            changeRoles(isTicked ? QStringList() : QStringList(address),
                        isTicked ? QStringList(address) : QStringList());
        });
        rows->insertWidget(rows->indexOf(m_roles), tick);
        setTabOrder(std::exchange(before, tick), tick);
        m_ticks.insert(role.value(), tick);
    }
    if (shownItem())
        showRoles(storedItems());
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

AccessPanel::Access AccessPanel::accessOf(const Item &item)
{
    if (!item.delivery.isRestricted())
        return Open;
    return item.delivery.maxUnauthorised.value_or(0) > 0 ? OpenUpToSize : Restricted;
}

void AccessPanel::takeAccess()
{
    const int access = m_access->currentIndex();
    // A role that is refused must not take the restriction down with it, and several items each
    // keep their own.
    std::optional<QStringList> roles;
    if (access == Open)
        roles = QStringList();
    else if (!isRefused("roles") && !editsSeveral())
        roles = m_saved.addressesOf(tickedRoles() + listIn(m_roles));
    // Restricted says 0 outright, so that it holds with or without roles.
    const std::optional<int> openSize =
        access == Open ? std::nullopt
                       : std::optional(access == Restricted ? 0 : m_openSize->value());
    edit(tr("Change Access"), editsSeveral() ? "" : "access", [=](Item &item) {
        if (access != OpenUpToSize || accessOf(item) != OpenUpToSize)
            item.delivery.maxUnauthorised = openSize;
        item.delivery.roles = roles.value_or(item.delivery.roles);
        noteAccessDecided(item);
    });
    if (access == Open && hasRefusedInput())
        discard("roles");
    m_undecided->say({});
    showAccessRows();
}

void AccessPanel::takeOpenSize()
{
    edit(tr("Change Access"), "openSize",
         [size = m_openSize->value()](Item &item) { item.delivery.maxUnauthorised = size; });
}

void AccessPanel::finishTyping()
{
    if (std::exchange(m_isTypingRoles, false))
        changeRoles(unnamedAmong(sharedListOf(storedItems(), &Delivery::roles).ofAll),
                    m_saved.addressesOf(listIn(m_roles)),
                    {"roles", tr("Who may see it all"), m_roles->text()});
}

void AccessPanel::takeTypedRoles()
{
    showAccessRows();
    // Half-typed roles must not join those of several items.
    m_isTypingRoles = editsSeveral();
    if (m_isTypingRoles)
        return;
    edit(tr("Change Access"), "roles",
         [addresses = m_saved.addressesOf(tickedRoles() + listIn(m_roles))](Item &item) {
             item.delivery.roles = addresses;
             item.delivery.maxUnauthorised = item.delivery.maxUnauthorised.value_or(0);
         },
         {"roles", tr("Who may see it all"), m_roles->text()});
}

void AccessPanel::changeRoles(const QStringList &before, const QStringList &after,
                              const FieldInput &input)
{
    showAccessRows();
    edit(
        tr("Change Access"), {},
        [before, after](Item &item) {
            const QStringList own = item.delivery.roles;
            repeatEdit(item.delivery.roles, before, after);
            // Taking its last role away must not open it.
            if (item.delivery.roles != own)
                item.delivery.maxUnauthorised = item.delivery.maxUnauthorised.value_or(0);
        },
        input);
}

void AccessPanel::showAccessRows()
{
    const bool restricts = m_access->currentIndex() != Open && m_undecided->text().isEmpty();
    const QStringList typed = listIn(m_roles);
    form()->showRow(m_openSize, m_access->currentIndex() == OpenUpToSize);
    form()->showRow(m_admitted, restricts || isRefused("roles"));
    m_saveRole->setEnabled(typed.size() == 1);
    if (restricts && typed.isEmpty() && tickedRoles().isEmpty() && !saysItDiffers(m_roles))
        m_noRoles->say(tr("Without a role, nobody can be let in."), Tone::Warning);
    else
        m_noRoles->say(restricts ? tr("Only a DLCS can let these readers in. A website cannot.")
                                 : QString());
}

void AccessPanel::showUndecided()
{
    QStringList statements;
    for (const Item &item : storedItems())
        statements.append(item.delivery.undecidedAccess);
    statements.removeAll("");
    if (statements.isEmpty()) {
        m_undecided->say({});
        return;
    }
    m_access->setCurrentIndex(-1);
    m_undecided->say(
        editsSeveral()
            ? tr("Held back for a statement such as “%1”: %n item(s). What you choose applies to "
                 "all that are selected.",
                 nullptr, int(statements.size()))
                  .arg(statements.first())
            : tr("Its catalogue says “%1”. It is held back until you choose who may see it.")
                  .arg(statements.first()),
        Tone::Warning);
}

void AccessPanel::showRoles(const QList<Item> &items)
{
    const QList<Item> stored = storedItems();
    for (auto tick = m_ticks.cbegin(); tick != m_ticks.cend(); ++tick)
        showShared(tick.value(), sharedValue(stored, [&tick](const Item &item) {
                       return item.delivery.roles.contains(tick.key());
                   }));
    const SharedList roles = sharedListOf(items, &Delivery::roles);
    if (!m_isTypingRoles)
        showList(m_roles, unnamedAmong(roles.ofAll));
    const QStringList others = unnamedAmong(roles.ofSome);
    markDiffering(m_roles, !others.isEmpty());
    m_otherRoles->say(onlySomeInWords(others), Tone::Warning);
    showAccessRows();
}

void AccessPanel::showItems(const QList<Item> &items)
{
    // A role that is not saved restricts nothing.
    const std::optional<Access> access = sharedValue(storedItems(), accessOf);
    showShared(m_access, access);
    showUndecided();
    const auto openSize = sharedValue(
        items, [](const Item &item) { return item.delivery.maxUnauthorised.value_or(0); });
    m_openSize->showShared(access == OpenUpToSize ? openSize : m_openSize->value());
    showRoles(items);
}

} // namespace recto::ui
