#include "ui/publish/SiteForm.h"

#include "core/publish/site/RememberedSite.h"
#include "ui/common/Widgets.h"

#include <QComboBox>
#include <QDir>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QStandardPaths>

namespace recto::ui {
namespace {

using Store = SiteSettings::Store;

QFormLayout *flushForm(QWidget *parent)
{
    auto *form = new QFormLayout(parent);
    form->setContentsMargins({});
    return form;
}

QString locationIf(Store store, const SiteSettings &site)
{
    return site.store() == store ? site.location : QString();
}

QString withScheme(const QString &scheme, const QString &text)
{
    return text.startsWith(scheme, Qt::CaseInsensitive) ? text : scheme + text;
}

QString folderToTry()
{
    const QString documents = QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation);
    return (QFileInfo(documents).isDir() ? documents : QDir::homePath()) + "/Recto-site";
}

} // namespace

SiteForm::SiteForm(const SiteSettings &initial, const KeyPair &key)
    : m_store(new QComboBox)
    , m_reach(new Note)
    , m_initialServer(QUrl(initial.location).authority())
    , m_saidTitle(saysTitle(initial))
{
    auto *top = new QWidget;
    m_store->setObjectName("siteStore");
    m_store->addItems({tr("A folder"), tr("An S3 bucket"), tr("A server, by SFTP")});
    m_store->setCurrentIndex(int(initial.store()));
    flushForm(top)->addRow(tr("Its &files go to"), m_store);
    m_rows = {folderRows(initial),
              bucketRows(initial, initial.store() == Store::S3 ? key : KeyPair()),
              sftpRows(initial, initial.store() == Store::Sftp ? key : KeyPair())};
    auto *bottom = new QWidget;
    QFormLayout *form = flushForm(bottom);
    addRow(form, tr("&Public address"), "siteUrl", initial.url, "https://example.org/books");
    addRow(form, tr("Title"), "siteTitle", initial.title, tr("Optional, for the front page"));

    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    for (QWidget *part : QList{top} + m_rows + QList<QWidget *>{bottom, m_reach})
        layout->addWidget(part);
    // The forms are apart so that they can be hidden, but are to look like one.
    QList<QLabel *> labels = findChildren<QLabel *>();
    labels.removeOne(m_reach);
    int widest = 0;
    for (const QLabel *label : std::as_const(labels))
        widest = std::max(widest, label->sizeHint().width());
    for (QLabel *label : std::as_const(labels))
        label->setMinimumWidth(widest);
    connect(m_store, &QComboBox::currentIndexChanged, this, &SiteForm::showRowsThatApply);
    for (const QLineEdit *edit : findChildren<QLineEdit *>())
        connect(edit, &QLineEdit::textChanged, this, &SiteForm::showRowsThatApply);
    showRowsThatApply();
}

QLineEdit *SiteForm::addRow(QFormLayout *form, const QString &label, const QString &name,
                            const QString &value, const QString &example)
{
    auto *edit = new QLineEdit(value);
    edit->setObjectName(name);
    edit->setPlaceholderText(example);
    form->addRow(label, edit);
    return edit;
}

QWidget *SiteForm::folderRows(const SiteSettings &initial)
{
    auto *rows = new QWidget;
    auto *folder = new QLineEdit(QDir::toNativeSeparators(
        initial.isSet() ? locationIf(Store::Folder, initial) : folderToTry()));
    folder->setObjectName("siteFolder");
    folder->setAccessibleName(tr("Folder"));
    auto *choose = new QPushButton(tr("Choose…"));
    choose->setAutoDefault(false);
    auto *row = new QHBoxLayout;
    row->addWidget(folder, 1);
    row->addWidget(choose);
    flushForm(rows)->addRow(tr("Folder"), row);
    connect(choose, &QPushButton::clicked, this, [this, folder] {
        askForPaths(this, tr("The Site's Folder"), PathKind::Folder,
                    [folder](const QStringList &paths) {
                        folder->setText(QDir::toNativeSeparators(paths.first()));
                    });
    });
    return rows;
}

QWidget *SiteForm::bucketRows(const SiteSettings &initial, const KeyPair &key)
{
    auto *rows = new QWidget;
    QFormLayout *form = flushForm(rows);
    addRow(form, tr("Bucket"), "siteBucket", locationIf(Store::S3, initial),
           "s3://my-bucket/books");
    addRow(form, tr("S3 endpoint"), "siteEndpoint", initial.s3Endpoint,
           tr("Empty for Amazon, or that of your AWS settings"));
    addRow(form, tr("Region"), "siteRegion", initial.s3Region, "eu-west-1");
    addRow(form, tr("AWS profile"), "siteProfile", initial.s3Profile);
    addRow(form, tr("S3 key"), "siteKey", key.key, tr("Empty to use your AWS settings"));
    addRow(form, tr("S3 secret"), "siteSecret", key.secret)->setEchoMode(QLineEdit::Password);
    return rows;
}

QWidget *SiteForm::sftpRows(const SiteSettings &initial, const KeyPair &key)
{
    auto *rows = new QWidget;
    QFormLayout *form = flushForm(rows);
    const QLineEdit *server =
        addRow(form, tr("Server and folder"), "siteServer", locationIf(Store::Sftp, initial),
               "sftp://curator@example.org/var/www/books");
    addRow(form, tr("Key file"), "siteKeyFile", initial.keyFile,
           tr("Empty to use your SSH agent, or the password"));
    addRow(form, tr("Key's passphrase"), "sitePassphrase", key.passphrase,
           tr("If the key is locked"))
        ->setEchoMode(QLineEdit::Password);
    QLineEdit *password = addRow(form, tr("Password"), "sitePassword", key.secret,
                                 tr("If the server wants one, with a key or without"));
    password->setEchoMode(QLineEdit::Password);
    // A password that was filled in for one host must not go to another unasked.
    connect(server, &QLineEdit::textEdited, this, [this, password] {
        if (!password->isModified() && QUrl(site().location).authority() != m_initialServer)
            password->clear();
    });
    return rows;
}

void SiteForm::showRowsThatApply()
{
    for (int index = 0; index < m_rows.size(); ++index)
        m_rows[index]->setVisible(index == m_store->currentIndex());
    const bool isTrial =
        Store(m_store->currentIndex()) == Store::Folder && textOf("siteUrl").isEmpty();
    m_reach->say(
        isTrial
            ? tr("Without a public address the site works on this computer only, which is a good "
                 "way to try it.")
            : tr("The public address is where a browser finds that folder. Anyone can visit it."));
}

QString SiteForm::textOf(const char *name) const
{
    return findChild<QLineEdit *>(name)->text().trimmed();
}

SiteSettings SiteForm::site() const
{
    SiteSettings site{.url = textOf("siteUrl"),
                      .title = siteTitleFrom(textOf("siteTitle"), m_saidTitle)};
    switch (Store(m_store->currentIndex())) {
    case Store::Folder:
        site.location = absoluteLocation(textOf("siteFolder"));
        break;
    case Store::S3:
        site.location = withScheme("s3://", textOf("siteBucket"));
        site.s3Endpoint = textOf("siteEndpoint");
        site.s3Region = textOf("siteRegion");
        site.s3Profile = textOf("siteProfile");
        break;
    case Store::Sftp:
        site.location = withScheme("sftp://", textOf("siteServer"));
        site.keyFile = textOf("siteKeyFile");
        break;
    }
    return site;
}

void SiteForm::setAddress(const QString &url)
{
    findChild<QLineEdit *>("siteUrl")->setText(url);
}

KeyPair SiteForm::key() const
{
    if (Store(m_store->currentIndex()) == Store::Sftp)
        return {.key = "sftp",
                .secret = findChild<QLineEdit *>("sitePassword")->text(),
                .passphrase = findChild<QLineEdit *>("sitePassphrase")->text()};
    return Store(m_store->currentIndex()) == Store::S3
               ? KeyPair{textOf("siteKey"), textOf("siteSecret")}
               : KeyPair();
}

} // namespace recto::ui
