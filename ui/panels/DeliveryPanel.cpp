#include "ui/panels/DeliveryPanel.h"

#include "core/model/ListEdits.h"
#include "core/sources/SourceAsset.h"
#include "ui/common/Widgets.h"
#include "ui/panels/NarrowForm.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QSpinBox>

namespace recto::ui {
namespace {

QStringList listIn(const QLineEdit *edit)
{
    QStringList values;
    for (const QString &value : edit->text().split(',')) {
        if (!value.trimmed().isEmpty())
            values.append(value.trimmed());
    }
    return values;
}

void showList(QLineEdit *edit, const QStringList &values)
{
    if (listIn(edit) != values)
        showText(edit, values.join(", "));
}

} // namespace

DeliveryPanel::DeliveryPanel(Session &session)
    : ItemPanel(session)
    , m_access(narrowCombo())
    , m_openSize(stillSpinBox())
    , m_roles(new QLineEdit)
    , m_noRoles(new Note)
    , m_tags(new QLineEdit)
    , m_publishesSource(new QCheckBox(tr("The original PDF, as it is")))
    , m_publishesPrepared(new QCheckBox(tr("A PDF of the pages as prepared")))
    , m_wholePdf(new Note)
{
    m_access->setObjectName("access");
    m_access->addItems({tr("Open to all"), tr("Restricted"), tr("Restricted, open up to a size")});
    m_openSize->setRange(1, 100'000);
    m_openSize->setValue(400);
    m_openSize->setSuffix(tr(" px"));
    m_openSize->setObjectName("openSize");
    m_roles->setObjectName("roles");
    m_roles->setPlaceholderText("https://…/roles/clickthrough");
    m_tags->setObjectName("tags");
    m_tags->setPlaceholderText(tr("Separated by commas"));
    form()->addRow(tr("Access"), m_access);
    m_openSize->setToolTip(dlcsNameInWords("maxUnauthorised"));
    form()->addRow(tr("Open up to"), m_openSize);
    m_roles->setToolTip(dlcsNameInWords("roles"));
    form()->addRow(tr("Who may see it all"), m_roles);
    form()->addRow(m_noRoles);
    m_tags->setToolTip(dlcsNameInWords("tags"));
    form()->addRow(tr("Tags"), m_tags);
    addChannels();
    m_publishesPrepared->setObjectName("publishesPrepared");
    form()->addRow(new QLabel(tr("Offer as a download")));
    form()->addRow(m_publishesPrepared);
    form()->addRow(m_publishesSource);
    form()->addRow(m_wholePdf);

    connect(m_access, &QComboBox::activated, this, &DeliveryPanel::takeAccess);
    connect(m_openSize, &QSpinBox::valueChanged, this, &DeliveryPanel::takeAccess);
    connect(m_roles, &QLineEdit::textEdited, this, &DeliveryPanel::takeRoles);
    // Half-typed words must not join, or replace, the tags of other selected items.
    connect(m_tags, &QLineEdit::textEdited, this, [this] {
        if (!editsSeveral())
            takeTags();
    });
    connect(m_tags, &QLineEdit::editingFinished, this, &DeliveryPanel::takeTags);
    connect(m_publishesSource, &QCheckBox::clicked, this, [this](bool publishes) {
        edit(tr("Change Delivery"), {}, [publishes](Item &item) {
            item.delivery.publishesSource = publishes;
            item.delivery.publishesPrepared &= item.kind != SourceKind::Pdf;
        });
    });
    connect(m_publishesPrepared, &QCheckBox::clicked, this, [this](bool publishes) {
        edit(tr("Change Delivery"), {}, [publishes](Item &item) {
            item.delivery.publishesPrepared = publishes;
            item.delivery.publishesSource = false;
        });
    });
}

void DeliveryPanel::addChannels()
{
    const QMap<Channel, QString> titles{{Channel::Image, tr("Zoomable images")},
                                        {Channel::Thumbs, tr("Thumbnails")},
                                        {Channel::Av, tr("Sound and video")},
                                        {Channel::File, tr("Downloadable files")}};
    form()->addRow(new QLabel(tr("Delivered as")));
    for (auto title = titles.begin(); title != titles.end(); ++title) {
        auto *box = new QCheckBox(title.value());
        box->setToolTip(dlcsNameInWords(channelName(title.key())));
        box->setObjectName(channelName(title.key()));
        form()->addRow(box);
        m_channels.insert(title.key(), box);
        connect(box, &QCheckBox::clicked, this, [this, box] {
            Channels chosen = m_channels.keys();
            chosen.removeIf([this](Channel channel) { return !m_channels[channel]->isChecked(); });
            if (chosen.isEmpty())
                box->setChecked(true); // An asset needs one channel at least.
            else
                edit(tr("Change Delivery"), {},
                     [chosen](Item &item) { item.delivery.channels = chosen; });
        });
    }
}

void DeliveryPanel::takeTags()
{
    const QStringList after = listIn(m_tags);
    if (std::exchange(m_shownTags, after) == after || !shownItem())
        return;
    edit(tr("Edit Tags"), editsSeveral() ? "" : "tags",
         [before = shownItem()->delivery.tags, after, isOneOfSeveral = editsSeveral()](Item &item) {
             repeatEdit(item.delivery.tags, isOneOfSeveral ? before : item.delivery.tags, after);
         },
         {"tags", tr("Tags"), m_tags->text()});
}

void DeliveryPanel::takeAccess()
{
    const int access = m_access->currentIndex();
    // A role that is refused must not take the restriction down with it.
    std::optional<QStringList> roles;
    if (access == Open || !isRefused("roles"))
        roles = access == Open ? QStringList() : listIn(m_roles);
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

void DeliveryPanel::takeRoles()
{
    showAccessRows();
    edit(tr("Change Access"), "roles",
         [roles = listIn(m_roles)](Item &item) {
             item.delivery.roles = roles;
             item.delivery.maxUnauthorised = item.delivery.maxUnauthorised.value_or(0);
         },
         {"roles", tr("Who may see it all"), m_roles->text()});
}

void DeliveryPanel::showAccessRows()
{
    const int access = m_access->currentIndex();
    form()->showRow(m_openSize, access == OpenUpToSize);
    form()->showRow(m_roles, access != Open || isRefused("roles"));
    m_noRoles->say(access != Open && listIn(m_roles).isEmpty()
                       ? tr("Without a role, nobody can be let in.")
                       : QString(),
                   Tone::Warning);
}

void DeliveryPanel::showItem(const Item &item)
{
    const Delivery &delivery = item.delivery;
    const int openSize = delivery.maxUnauthorised.value_or(0);
    const Access restriction = openSize > 0 ? OpenUpToSize : Restricted;
    // A role that is not saved restricts nothing.
    m_access->setCurrentIndex(shownItem()->delivery.isRestricted() ? restriction : Open);
    if (openSize > 0 && openSize != m_openSize->value())
        m_openSize->setValue(openSize);
    showList(m_roles, delivery.roles);
    if (listIn(m_tags) == m_shownTags) {
        showList(m_tags, delivery.tags);
        m_shownTags = listIn(m_tags);
    }
    showAccessRows();

    const QList<Family> families = item.families();
    for (const Channel channel : m_channels.keys()) {
        m_channels[channel]->setChecked(
            std::any_of(families.begin(), families.end(), [&](Family family) {
                return delivery.channelsFor(family).contains(channel);
            }));
        form()->showRow(m_channels[channel],
                        std::any_of(families.begin(), families.end(), [&](Family family) {
                            return rulesOf(family).allows(channel);
                        }));
    }
    m_publishesPrepared->setChecked(delivery.publishesPrepared);
    form()->showRow(m_publishesPrepared, families.contains(Family::Image));
    m_publishesSource->setChecked(item.offersSource());
    form()->showRow(m_publishesSource, item.kind == SourceKind::Pdf);
    m_wholePdf->say(sourceAssetWarningOf(item), Tone::Warning);
}

} // namespace recto::ui
