#include "core/imaging/Vips.h"

#include <QRect>

#include <mutex>
#include <optional>

namespace recto {
namespace {

std::mutex warningsMutex;
std::optional<QStringList> gatheredWarnings;

void gatherWarning(const gchar *, GLogLevelFlags, const gchar *message, gpointer)
{
    const std::scoped_lock lock(warningsMutex);
    if (gatheredWarnings && gatheredWarnings->size() < 100)
        gatheredWarnings->append(QString::fromUtf8(message).simplified());
}

} // namespace

void startVips()
{
    static std::once_flag once;
    std::call_once(once, [] {
        g_log_set_handler("VIPS", G_LOG_LEVEL_WARNING, gatherWarning, nullptr);
        // It would load all its modules, ImageMagick among them, which takes a tenth of a second.
        qputenv("VIPSHOME", "/nonexistent");
        if (VIPS_INIT("recto") != 0)
            throw Error(reasonOf(vips::VError()));
        // The cache is keyed by file name, and would hand back a file's earlier content.
        vips_cache_set_max(0);
        vips_block_untrusted_set(TRUE);
        vips_operation_block_set("VipsForeignSaveJp2k", FALSE);
    });
}

void startVipsHeif()
{
    static std::once_flag once;
    std::call_once(once, [] {
        startVips();
        // Where there is no such module, the loader is built in or reports that it is missing.
        const QString path = QString(RECTO_VIPS_LIBDIR "/vips-modules-%1.%2/vips-heif")
                                 .arg(vips_version(0))
                                 .arg(vips_version(1));
        g_module_open(qUtf8Printable(path), G_MODULE_BIND_LAZY);
    });
}

QString reasonOf(const vips::VError &error)
{
    QStringList lines = QString::fromUtf8(error.what()).split('\n', Qt::SkipEmptyParts);
    vips_error_clear();
    lines.removeDuplicates();
    return lines.mid(0, 2).join("; ");
}

void keepAlive(const VImage &image, std::shared_ptr<void> owned)
{
    using Owner = std::shared_ptr<void>;
    g_object_weak_ref(
        G_OBJECT(image.get_image()),
        [](gpointer owner, GObject *) { delete static_cast<Owner *>(owner); },
        new Owner(std::move(owned)));
}

VImage imageOver(const Pixels &pixels)
{
    startVips();
    const auto shared = std::make_shared<QByteArray>(pixels.data);
    VImage image = VImage::new_from_memory(const_cast<char *>(shared->constData()), shared->size(),
                                           pixels.size.width(), pixels.size.height(), pixels.bands,
                                           VIPS_FORMAT_UCHAR);
    image.get_image()->Type = pixels.bands < 3 ? VIPS_INTERPRETATION_B_W : VIPS_INTERPRETATION_sRGB;
    keepAlive(image, shared);
    return image;
}

Pixels pixelsOf(const VImage &image)
{
    constexpr int stripHeight = 64;
    Pixels pixels = Pixels::allocate(sizeOf(image), image.bands());
    PixelWindow window(image);
    for (int y = 0; y < image.height(); ++y) {
        if (y % stripHeight == 0)
            window.moveTo({0, y, image.width(), std::min(stripHeight, image.height() - y)});
        std::copy_n(window.row(y % stripHeight), pixels.rowBytes(), pixels.row(y));
    }
    return pixels;
}

VImage withoutMetadata(const VImage &image)
{
    VImage copy = image.copy();
    const std::unique_ptr<gchar *, void (*)(gchar **)> names(
        vips_image_get_fields(copy.get_image()), g_strfreev);
    for (gchar **name = names.get(); *name; ++name) {
        if (qstrcmp(*name, VIPS_META_SEQUENTIAL) != 0)
            copy.remove(*name);
    }
    return copy;
}

VImage resized(const VImage &image, QSize size)
{
    if (sizeOf(image) == size)
        return image;
    return trimmedTo(
        image.resize(double(size.width()) / image.width(),
                     VImage::option()->set("vscale", double(size.height()) / image.height())),
        size);
}

VImage trimmedTo(const VImage &image, QSize size)
{
    if (sizeOf(image) == size)
        return image;
    return image.embed(0, 0, size.width(), size.height(),
                       VImage::option()->set("extend", VIPS_EXTEND_COPY));
}

QByteArray encoded(const VImage &image, const char *suffix, vips::VOption *options)
{
    void *buffer = nullptr;
    size_t size = 0;
    image.write_to_buffer(suffix, &buffer, &size, options);
    const std::unique_ptr<void, void (*)(gpointer)> owner(buffer, g_free);
    return {static_cast<const char *>(buffer), qsizetype(size)};
}

PixelWindow::PixelWindow(const VImage &image)
    : m_region(vips_region_new(image.get_image()), g_object_unref)
{
    if (!m_region)
        throw vips::VError();
}

void PixelWindow::moveTo(const QRect &area)
{
    const VipsRect rect{area.x(), area.y(), area.width(), area.height()};
    if (vips_region_prepare(m_region.get(), &rect) != 0)
        throw vips::VError();
}

const uchar *PixelWindow::row(int y) const
{
    return m_region->data + qsizetype(y) * m_region->bpl;
}

VipsWarnings::VipsWarnings()
{
    const std::scoped_lock lock(warningsMutex);
    gatheredWarnings.emplace();
}

VipsWarnings::~VipsWarnings()
{
    const std::scoped_lock lock(warningsMutex);
    gatheredWarnings.reset();
}

QStringList VipsWarnings::messages() const
{
    const std::scoped_lock lock(warningsMutex);
    QStringList messages = gatheredWarnings.value_or(QStringList());
    messages.removeDuplicates();
    return messages;
}

} // namespace recto
