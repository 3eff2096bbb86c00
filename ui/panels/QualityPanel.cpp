#include "ui/panels/QualityPanel.h"

#include "ui/common/Widgets.h"
#include "ui/panels/NarrowForm.h"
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
    connect(&session, &Session::statusChanged, this, [this](ItemKey key) {
        if (shownItem() && key == shownItem()->key)
            showDiskSpace();
    });
}

void QualityPanel::showItem(const Item &item)
{
    m_format->setCurrentIndex(int(item.encoding.format));
    const bool hasImages = item.pages.isEmpty() || item.families().contains(Family::Image);
    form()->showRow(m_format, hasImages);
    m_tradeOff->say(hasImages ? titleAndTradeOff(item.encoding.format).second
                              : tr("This file is delivered as it is."));
    const int dpi = item.encoding.dpi.value_or(0);
    if (m_dpi->findData(dpi) < 0)
        m_dpi->addItem(tr("%1 dpi").arg(dpi), dpi);
    m_dpi->setCurrentIndex(m_dpi->findData(dpi));
    m_uncropped->setChecked(item.encoding.box == PageBox::Media);
    const bool hasPdfPages =
        item.kind == SourceKind::Pdf ||
        std::any_of(item.pages.begin(), item.pages.end(), [](const Page &page) {
            return page.file.endsWith(".pdf", Qt::CaseInsensitive);
        });
    form()->showRow(m_dpi, hasPdfPages);
    form()->showRow(m_uncropped, hasPdfPages);
    showDiskSpace();
}

void QualityPanel::showDiskSpace()
{
    const ItemStatus status = session().status(shownItem()->key);
    const QString size = QLocale().formattedDataSize(
        status.diskSpace.used + status.diskSpace.stillNeeded, 1, QLocale::DataSizeSIFormat);
    if (status.diskSpace.used == 0)
        m_diskSpace->say({});
    else
        m_diskSpace->say((status.waiting > 0 ? tr("The masters will take about %1.")
                                             : tr("The masters take %1."))
                             .arg(size));
}

} // namespace recto::ui
