#include "ui/panels/QualityPanel.h"

#include "ui/common/Widgets.h"
#include "ui/panels/NarrowForm.h"
#include "ui/panels/SharedFields.h"
#include "ui/session/Session.h"

#include <QCheckBox>
#include <QComboBox>

namespace recto::ui {
namespace {

std::pair<QString, QString> titleAndTradeOff(MasterFormat format)
{
    const QString needsRecentServer =
        QualityPanel::tr("The DLCS needs a recent image server to read it.");
    switch (format) {
    case MasterFormat::Jp2:
        return {QualityPanel::tr("JPEG 2000, visually lossless"),
                QualityPanel::tr("Right for most work: small files that look like the source. Text "
                                 "and line art stay exact.")};
    case MasterFormat::Jp2Lossless:
        return {QualityPanel::tr("JPEG 2000, lossless"),
                QualityPanel::tr("Every pixel is kept. Photographs take several times the room.")};
    case MasterFormat::Htj2k:
        return {QualityPanel::tr("HTJ2K, visually lossless"),
                QualityPanel::tr(
                    "Much faster to make and to view than JPEG 2000, and somewhat larger.") +
                    ' ' + needsRecentServer};
    case MasterFormat::Htj2kLossless:
        return {QualityPanel::tr("HTJ2K, lossless"),
                QualityPanel::tr("Every pixel is kept, and it is fast.") + ' ' + needsRecentServer};
    case MasterFormat::Jpeg:
        return {"JPEG", QualityPanel::tr("The fastest to make, and a JPEG scan is kept untouched. "
                                         "The DLCS converts it again.")};
    default:
        return {QualityPanel::tr("Pyramidal TIFF"),
                QualityPanel::tr(
                    "The fastest to view here, in larger files. The DLCS converts it again.")};
    }
}

bool hasPdfPages(const Item &item)
{
    return item.kind == SourceKind::Pdf || std::ranges::any_of(item.pages, [](const Page &page) {
               return page.file.endsWith(".pdf", Qt::CaseInsensitive);
           });
}

} // namespace

QualityPanel::QualityPanel(Session &session)
    : ItemPanel(session)
    , m_format(narrowCombo())
    , m_tradeOff(new Note)
    , m_dpi(narrowCombo())
    , m_uncropped(new QCheckBox(tr("Show cropped margins")))
    , m_diskSpace(new Note)
{
    m_format->setObjectName("format");
    for (const MasterFormatInfo &info : masterFormats)
        m_format->addItem(titleAndTradeOff(info.format).first);
    m_dpi->setObjectName("dpi");
    m_uncropped->setObjectName("uncropped");
    m_dpi->addItem(tr("Automatic: a scan's own, else 300 dpi"), 0);
    for (const int dpi : {150, 200, 300, 400, 600})
        m_dpi->addItem(tr("%1 dpi").arg(dpi), dpi);
    m_uncropped->setToolTip(tr("Uses each page's MediaBox in place of its CropBox."));
    form()->addRow(tr("Format"), m_format);
    form()->addRow(m_tradeOff);
    form()->addRow(tr("Resolution"), m_dpi);
    form()->addRow(m_uncropped);
    form()->addRow(m_diskSpace);

    connect(m_format, &QComboBox::activated, this, [this](int index) {
        m_tradeOff->say(titleAndTradeOff(MasterFormat(index)).second);
        edit(tr("Change Format"), {},
             [index](Item &item) { item.encoding.format = MasterFormat(index); });
    });
    connect(m_dpi, &QComboBox::activated, this, [this] {
        edit(tr("Change Resolution"), {}, [dpi = m_dpi->currentData().toInt()](Item &item) {
            item.encoding.dpi = dpi > 0 ? std::optional(dpi) : std::nullopt;
        });
    });
    connect(m_uncropped, &QCheckBox::clicked, this, [this](bool isUncropped) {
        edit(tr("Change Cropping"), {}, [isUncropped](Item &item) {
            item.encoding.box = isUncropped ? PageBox::Media : PageBox::Crop;
        });
    });
}

void QualityPanel::showItems(const QList<Item> &items)
{
    QList<Item> ofImages = items;
    ofImages.removeIf([](const Item &item) {
        return !item.pages.isEmpty() && !item.families().contains(Family::Image);
    });
    const auto format =
        sharedValue(ofImages, [](const Item &item) { return int(item.encoding.format); });
    showShared(m_format, format);
    form()->showRow(m_format, !ofImages.isEmpty());
    if (ofImages.isEmpty())
        m_tradeOff->say(tr("This file is delivered as it is."));
    else
        m_tradeOff->say(format ? titleAndTradeOff(MasterFormat(*format)).second : QString());

    QList<Item> ofPdfs = items;
    ofPdfs.removeIf(std::not_fn(hasPdfPages));
    const auto dpi =
        sharedValue(ofPdfs, [](const Item &item) { return item.encoding.dpi.value_or(0); });
    if (dpi && m_dpi->findData(*dpi) < 0)
        m_dpi->addItem(tr("%1 dpi").arg(*dpi), *dpi);
    showShared(m_dpi, dpi ? std::optional(m_dpi->findData(*dpi)) : std::nullopt);
    showShared(m_uncropped, sharedValue(ofPdfs, [](const Item &item) {
                   return item.encoding.box == PageBox::Media;
               }));
    form()->showRow(m_dpi, !ofPdfs.isEmpty());
    form()->showRow(m_uncropped, !ofPdfs.isEmpty());
}

void QualityPanel::showStatuses()
{
    DiskSpace space;
    bool isWaiting = false;
    for (const ItemKey key : editedKeys()) {
        const ItemStatus status = session().status(key);
        space.used += status.diskSpace.used;
        space.stillNeeded += status.diskSpace.stillNeeded;
        isWaiting |= status.waiting > 0;
    }
    const QString size =
        QLocale().formattedDataSize(space.used + space.stillNeeded, 1, QLocale::DataSizeSIFormat);
    if (space.used == 0)
        m_diskSpace->say({});
    else
        m_diskSpace->say(
            (isWaiting ? tr("The masters will take about %1.") : tr("The masters take %1."))
                .arg(size));
}

} // namespace recto::ui
