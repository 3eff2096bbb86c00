#include "ui/publish/DestinationDialog.h"

#include "core/publish/Publisher.h"
#include "core/publish/site/PublicAddress.h"
#include "ui/common/Section.h"
#include "ui/common/Widgets.h"
#include "ui/publish/HostKeyPrompt.h"
#include "ui/publish/SiteForm.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QRadioButton>
#include <QScreen>
#include <QSpinBox>

namespace recto::ui {
namespace {

/// Of the route's form. All but the last from there on depend on the route.
constexpr int firstOptionalRow = 2;

QString generatedName(const Destination &destination, const QString &space)
{
    return DestinationDialog::tr("%1, space %2").arg(QUrl(destination.api).host(), space);
}

} // namespace

DestinationDialog::DestinationDialog(const Destination &initial, const Secrets &secrets,
                                     QWidget *parent)
    : QDialog(parent)
    , m_initial(initial)
    , m_form(new QFormLayout)
    , m_customer(new QSpinBox)
    , m_space(new QComboBox)
    , m_allowsHttp(new QCheckBox(tr("Send my key unencrypted, over plain http")))
    , m_route(new QComboBox)
    , m_routeHelp(new Note)
    , m_s3Origin(new QComboBox)
    , m_dialect(new QComboBox)
    , m_status(new Note)
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Destination"));
    addAccountRows(secrets);
    auto *route = new Section(tr("How the files get there"), routeRows(secrets));
    route->setOpen(initial.hasSpecialRoute());

    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Save | QDialogButtonBox::Cancel);
    QPushButton *test = buttons->addButton(tr("&Test Connection"), QDialogButtonBox::ActionRole);
    test->setObjectName("test");
    buttons->button(QDialogButtonBox::Save)->setObjectName("save");
    m_status->setObjectName("status");
    m_link = new Section(tr("A link to each whole item"), linkRows());
    m_link->setOpen(!initial.hasSpecialRoute());
    m_dlcsRows = new QWidget;
    auto *dlcs = new QVBoxLayout(m_dlcsRows);
    dlcs->setContentsMargins({});
    dlcs->addWidget(new Note(tr("Your DLCS's administrator can give you these. The key is kept in "
                                "the system's keychain.")));
    dlcs->addLayout(m_form);
    dlcs->addWidget(route);
    dlcs->addWidget(m_link);
    m_site = new SiteForm(initial.site, secrets.site);

    auto *layout = new QVBoxLayout(this);
    layout->setSizeConstraint(QLayout::SetFixedSize);
    addKindChoice(layout);
    layout->addWidget(m_dlcsRows);
    layout->addWidget(m_site);
    layout->addWidget(m_status);
    layout->addWidget(buttons);
    showRowsThatApply();

    // Both at once would not fit on a laptop's screen.
    connect(route, &Section::toggled, this, [this](bool isOpen) {
        if (isOpen)
            m_link->setOpen(false);
    });
    connect(m_link, &Section::toggled, this, [this, route](bool isOpen) {
        if (isOpen)
            route->setOpen(false);
        showRowsThatApply();
    });
    connect(buttons, &QDialogButtonBox::accepted, this, &DestinationDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(test, &QPushButton::clicked, this, &DestinationDialog::testConnection);
    connect(&m_task, &LongTask::failed, this,
            [this](const QString &message) { m_status->say(message, Tone::Bad); });
}

void DestinationDialog::addKindChoice(QVBoxLayout *layout)
{
    m_isSite = new QRadioButton(tr("A &website"));
    m_isSite->setObjectName("kindSite");
    auto *isDlcs = new QRadioButton(tr("A &DLCS"));
    isDlcs->setObjectName("kindDlcs");
    const auto add = [&](QRadioButton *button, const QString &meaning) {
        auto *note = new Note(meaning);
        note->setIndent(style()->pixelMetric(QStyle::PM_ExclusiveIndicatorWidth) +
                        style()->pixelMetric(QStyle::PM_RadioButtonLabelSpacing));
        note->setMinimumWidth(39 * fontMetrics().height());
        button->setAccessibleDescription(meaning);
        layout->addWidget(button);
        layout->addWidget(note);
    };
    add(m_isSite, tr("Recto makes the pages, open to all, for any web space. Try it in a folder on "
                     "this computer."));
    add(isDlcs, tr("A IIIF hosting service where your institution has an account. It can restrict "
                   "access."));
    layout->addSpacing(fontMetrics().height() / 2);
    m_isSite->setChecked(!m_initial.hasDlcs());
    isDlcs->setChecked(m_initial.hasDlcs());
    connect(m_isSite, &QRadioButton::toggled, this, [this] {
        m_status->say({});
        showRowsThatApply();
    });
}

QWidget *DestinationDialog::linkRows()
{
    auto *rows = new QWidget;
    auto *form = new QFormLayout(rows);
    form->setContentsMargins({});
    m_manifestStore = addText(form, tr("Manifest store"), "manifestStore",
                              &Destination::manifestStore, tr("Its address, if your DLCS has one"));
    m_usesNamedQuery = new QCheckBox(
        tr("Without one, use a named query: the images in order, but no description"));
    m_usesNamedQuery->setObjectName("namedQuery");
    m_usesNamedQuery->setChecked(m_initial.usesNamedQuery);
    form->addRow(m_usesNamedQuery);
    m_hasSite = new QCheckBox(tr("Put a page for each open item on a website too"));
    m_hasSite->setObjectName("hasSite");
    m_hasSite->setChecked(m_initial.hasDlcs() && m_initial.site.isSet());
    form->addRow(m_hasSite);
    connect(m_hasSite, &QCheckBox::toggled, this, &DestinationDialog::showRowsThatApply);
    return rows;
}

QLineEdit *DestinationDialog::addText(QFormLayout *form, const QString &label, const QString &name,
                                      QString Destination::*member, const QString &example)
{
    auto *edit = new QLineEdit(m_initial.*member);
    edit->setObjectName(name);
    edit->setPlaceholderText(example);
    form->addRow(label, edit);
    m_texts.append({edit, member});
    connect(edit, &QLineEdit::textChanged, this, &DestinationDialog::showRowsThatApply);
    return edit;
}

QLineEdit *DestinationDialog::addSecret(QFormLayout *form, const QString &label,
                                        const QString &name, const QString &value, bool isHidden)
{
    auto *edit = new QLineEdit(value);
    edit->setObjectName(name);
    edit->setEchoMode(isHidden ? QLineEdit::Password : QLineEdit::Normal);
    form->addRow(label, edit);
    return edit;
}

void DestinationDialog::addAccountRows(const Secrets &secrets)
{
    m_api = addText(m_form, tr("API &address"), "api", &Destination::api,
                    "https://api.dlcs.example.org");
    m_allowsHttp->setChecked(m_initial.allowsPlainHttp);
    m_form->addRow(QString(), m_allowsHttp);
    m_customer->setObjectName("customer");
    m_customer->setRange(1, INT_MAX);
    m_customer->setValue(m_initial.customer);
    m_form->addRow(tr("C&ustomer number"), m_customer);
    m_key = addSecret(m_form, tr("&Key"), "key", secrets.dlcs.key, false);
    m_secret = addSecret(m_form, tr("S&ecret"), "secret", secrets.dlcs.secret, true);

    m_space->setObjectName("space");
    m_space->setAccessibleName(tr("Space"));
    m_space->setEditable(true);
    m_space->setInsertPolicy(QComboBox::NoInsert);
    m_space->lineEdit()->setPlaceholderText(tr("Its number, or test the connection for a list"));
    m_space->setEditText(m_initial.space > 0 ? QString::number(m_initial.space) : QString());
    auto *create = new QPushButton(tr("&New…"));
    create->setAutoDefault(false);
    auto *row = new QHBoxLayout;
    row->addWidget(m_space, 1);
    row->addWidget(create);
    m_form->addRow(tr("Space"), row);
    QLineEdit *ownName =
        addText(m_form, tr("Na&me"), "name", &Destination::name, tr("Optional, for the menu"));
    // A name made from the space must follow it.
    if (const QSignalBlocker quiet(ownName);
        m_initial.name.startsWith(generatedName(m_initial, QString::number(m_initial.space))))
        ownName->clear();

    connect(create, &QPushButton::clicked, this, [this] {
        askForText(this, tr("New Space"), tr("Name of the new space:"),
                   [this](const QString &name) { createSpace(name); });
    });
    // A key that was filled in for one host must not go to another unasked.
    connect(m_api, &QLineEdit::textEdited, this, [this] {
        if (!m_initial.api.isEmpty() && !m_secret->isModified() &&
            !net::haveSameOrigin(QUrl(m_api->text()), QUrl(m_initial.api)))
            m_secret->clear();
    });
}

QWidget *DestinationDialog::routeRows(const Secrets &secrets)
{
    auto *rows = new QWidget;
    m_routeForm = new QFormLayout(rows);
    m_routeForm->setContentsMargins({});
    m_route->setObjectName("route");
    m_route->addItems(routeTitles());
    m_route->setCurrentIndex(int(m_initial.route));
    m_routeForm->addRow(tr("&Route"), m_route);
    m_routeForm->addRow(m_routeHelp);
    addText(m_routeForm, tr("Composite handler"), "compositeApi", &Destination::compositeApi,
            "https://");
    addText(m_routeForm, tr("Folder"), "originFolder", &Destination::originFolder);
    addText(m_routeForm, tr("Bucket"), "s3Bucket", &Destination::s3Bucket);
    addText(m_routeForm, tr("S3 endpoint"), "s3Endpoint", &Destination::s3Endpoint,
            tr("Empty for Amazon, or that of your AWS settings"));
    addText(m_routeForm, tr("Region"), "s3Region", &Destination::s3Region, "eu-west-1");
    addText(m_routeForm, tr("AWS profile"), "s3Profile", &Destination::s3Profile);
    m_s3Key = addSecret(m_routeForm, tr("S3 key"), "s3Key", secrets.s3.key, false);
    m_s3Secret = addSecret(m_routeForm, tr("S3 secret"), "s3Secret", secrets.s3.secret, true);
    m_s3Origin->addItems({tr("With its own AWS access (s3://)"), tr("From a public address"),
                          tr("By presigned addresses, good for 7 days")});
    m_s3Origin->setCurrentIndex(int(m_initial.s3Origin));
    m_routeForm->addRow(tr("The DLCS fetches"), m_s3Origin);
    addText(m_routeForm, tr("Public address"), "originUrl", &Destination::originUrl, "https://");
    for (int row = firstOptionalRow; row < m_routeForm->rowCount(); ++row)
        m_optionalRows.emplace_back(m_routeForm->itemAt(row, QFormLayout::LabelRole)->widget(),
                                    m_routeForm->itemAt(row, QFormLayout::FieldRole)->widget());
    m_dialect->addItems({tr("Current (deliveryChannels)"), tr("Older (deliveryChannel)")});
    m_dialect->setCurrentIndex(int(m_initial.dialect));
    m_routeForm->addRow(tr("DLCS version"), m_dialect);
    connect(m_route, &QComboBox::currentIndexChanged, this, &DestinationDialog::showRowsThatApply);
    connect(m_s3Origin, &QComboBox::currentIndexChanged, this,
            &DestinationDialog::showRowsThatApply);
    return rows;
}

void DestinationDialog::showRowsThatApply()
{
    m_dlcsRows->setVisible(!m_isSite->isChecked());
    m_site->setVisible(m_isSite->isChecked() || (m_hasSite->isChecked() && m_link->isOpen()));
    m_usesNamedQuery->setEnabled(m_manifestStore->text().trimmed().isEmpty());
    const Destination now = destination();
    QHash<const QWidget *, bool> applies;
    for (const auto &[edit, setting] : std::as_const(m_texts))
        applies.insert(edit, now.uses(setting));
    QList<std::pair<QWidget *, QWidget *>> rows;
    for (const auto &[label, field] : std::as_const(m_optionalRows)) {
        const bool isShown = applies.value(field, now.usesS3());
        label->setVisible(isShown);
        field->setVisible(isShown);
        if (isShown)
            rows.emplace_back(label, field);
    }
    // So many hidden rows would leave a gap, so they leave the form.
    while (m_routeForm->rowCount() > firstOptionalRow + 1) {
        const QFormLayout::TakeRowResult taken = m_routeForm->takeRow(firstOptionalRow);
        delete taken.labelItem;
        delete taken.fieldItem;
    }
    for (const auto &[label, field] : std::as_const(rows))
        m_routeForm->insertRow(m_routeForm->rowCount() - 1, label, field);
    showRow(m_form, m_allowsHttp, now.exposedHost().has_value());
    m_routeHelp->say(routeHelpOf(now.route));
}

int DestinationDialog::chosenSpace() const
{
    return m_space->currentText().trimmed().section(' ', 0, 0).toInt();
}

Destination DestinationDialog::destination() const
{
    if (m_isSite->isChecked()) {
        Destination destination = Destination::ofSite(m_site->site());
        destination.name = destination.site.shortName();
        return destination;
    }
    Destination destination{.site = m_hasSite->isChecked() ? m_site->site() : SiteSettings(),
                            .usesNamedQuery = m_usesNamedQuery->isChecked()};
    for (const auto &[edit, member] : m_texts)
        destination.*member = edit->text().trimmed();
    destination.customer = m_customer->value();
    destination.space = chosenSpace();
    destination.route = Route(m_route->currentIndex());
    destination.s3Origin = S3Origin(m_s3Origin->currentIndex());
    destination.dialect = ChannelDialect(m_dialect->currentIndex());
    destination.allowsPlainHttp = m_allowsHttp->isChecked();
    if (destination.name.isEmpty())
        destination.name = generatedName(destination, m_space->currentText().trimmed());
    return destination;
}

Secrets DestinationDialog::secrets() const
{
    return {{m_key->text().trimmed(), m_secret->text().trimmed()},
            {m_s3Key->text().trimmed(), m_s3Secret->text().trimmed()},
            destination().site.isSet() ? m_site->key() : KeyPair()};
}

void DestinationDialog::showSpaces(const QList<Space> &spaces, int chosen)
{
    m_space->clear();
    for (const Space &space : spaces)
        m_space->addItem(QString("%1 (%2)").arg(QString::number(space.id), space.name), space.id);
    m_space->setCurrentIndex(m_space->findData(chosen));
    if (m_space->currentIndex() < 0 && chosen > 0)
        m_space->setEditText(QString::number(chosen));
}

void DestinationDialog::testSite()
{
    m_status->say(tr("Connecting…"));
    const auto work = [this, to = destination(), keys = secrets()](const std::stop_token &stop,
                                                                   const LongTask::Post &post) {
        publisherFor({}, to, keys, {.patience = {.stop = stop}})->checkConnection();
        post([this, finalAddress = finalAddressOf(to.site.address(), {.stop = stop})] {
            m_status->say(tr("The connection works."), Tone::Good);
            offerAddress(finalAddress);
        });
    };
    m_task.start(askingAboutHostKeys(
        this, [this] { testSite(); }, work));
}

void DestinationDialog::offerAddress(const QString &finalAddress)
{
    if (finalAddress.isEmpty())
        return;
    const QString refusal = refusalOfRedirect(m_site->site().address(), finalAddress);
    m_status->say(refusal, Tone::Bad);
    confirm(this, tr("Use the address %1?").arg(finalAddress), refusal, tr("Use It"),
            [this, finalAddress] {
                m_site->setAddress(finalAddress);
                testConnection();
            });
}

void DestinationDialog::testConnection()
{
    if (m_isSite->isChecked()) {
        testSite();
        return;
    }
    if (!secrets().dlcs.isComplete()) {
        m_status->say(tr("The key and its secret are needed."), Tone::Bad);
        return;
    }
    m_status->say(tr("Connecting…"));
    const auto work = [this, to = destination(), keys = secrets()](const std::stop_token &stop,
                                                                   const LongTask::Post &post) {
        const DlcsClient client(to, keys.dlcs, {.stop = stop});
        client.checkAccount();
        const QList<Space> spaces = client.spaces();
        post([this, spaces] {
            showSpaces(spaces, chosenSpace() == 0 && spaces.size() == 1 ? spaces.first().id
                                                                        : chosenSpace());
        });
        if (to.space > 0)
            publisherFor({}, to, keys, {.patience = {.stop = stop}})->checkConnection();
        post([this, finalAddress = finalAddressOf(to.site.address(), {.stop = stop})] {
            m_status->say(chosenSpace() > 0 ? tr("The connection works.")
                                            : tr("The key works. Now choose a space."),
                          Tone::Good);
            offerAddress(finalAddress);
        });
    };
    m_task.start(askingAboutHostKeys(
        this, [this] { testConnection(); }, work));
}

void DestinationDialog::createSpace(const QString &name)
{
    m_status->say(tr("Connecting…"));
    m_task.start([this, name, to = destination(),
                  key = secrets().dlcs](const std::stop_token &stop, const LongTask::Post &post) {
        const DlcsClient client(to, key, {.stop = stop});
        const Space created = client.createSpace(name);
        post([this, created, spaces = client.spaces()] {
            showSpaces(spaces, created.id);
            m_status->say(tr("The space was created."), Tone::Good);
        });
    });
}

/// It grows downwards as rows appear, which could take its buttons off the screen.
void DestinationDialog::resizeEvent(QResizeEvent *event)
{
    QDialog::resizeEvent(event);
    const QRect room = screen()->availableGeometry();
    if (const int overhang = frameGeometry().bottom() - room.bottom(); isVisible() && overhang > 0)
        move(x(), std::max(room.top(), y() - overhang));
}

void DestinationDialog::accept()
{
    try {
        destination().validate();
        if (!secrets().areEnoughFor(destination()))
            throw Error(tr("The key and its secret are needed."));
        QDialog::accept();
    } catch (const Error &error) {
        m_status->say(error.message(), Tone::Bad);
    }
}

} // namespace recto::ui
