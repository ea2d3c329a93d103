#include "engine/io/measurement/hdf5_check.h"

#include <hdf5.h>
#include <vector>

#include "engine/base/input_error.h"

namespace lobewise {

namespace {

/// Closes what the library has opened.
class Id {
public:
    explicit Id(hid_t id) : m_id(id) {}
    Id(const Id&) = delete;
    Id& operator=(const Id&) = delete;
    ~Id() {
        if (valid()) H5Idec_ref(m_id);
    }

    [[nodiscard]] bool valid() const { return m_id >= 0; }
    hid_t operator*() const { return m_id; }

private:
    hid_t m_id;
};

/// Follows every way by which a reader could come to a variable. What cannot be inspected is refused too.
class Inspection {
public:
    void visit(const Id& object, int depth) {
        // Links and references can run in circles.
        requireSound(object.valid() && depth <= mostDepth && ++m_objects <= mostObjects);
        if (H5Iget_type(*object) == H5I_GROUP) visitMembers(object, depth);
        if (H5Iget_type(*object) == H5I_DATASET) visitData(object, depth);
    }

private:
    static constexpr int mostDepth = 64;
    static constexpr hssize_t mostObjects = 200000;

    static void requireSound(bool sound) {
        if (!sound) throw InputError({}, translate("Engine", "is a MAT file that is damaged or cut short"));
    }

    static void requireWithinFile(bool within) {
        if (!within)
            throw InputError(
                {}, translate("Engine",
                              "keeps some of its data in another file, which is not read. Save it anew from MATLAB"));
    }

    void visitMembers(const Id& group, int depth) {
        std::vector<std::string> names;
        const H5L_iterate_t collect = [](hid_t /*group*/, const char* name, const H5L_info_t* /*link*/, void* list) {
            static_cast<std::vector<std::string>*>(list)->emplace_back(name);
            return 0;
        };
        requireSound(H5Literate(*group, H5_INDEX_NAME, H5_ITER_NATIVE, nullptr, collect, &names) >= 0);
        for (const std::string& name : names) {
            H5L_info_t link{};
            // A name with a slash would be followed as a path.
            requireSound(name.find('/') == std::string::npos &&
                         H5Lget_info(*group, name.c_str(), &link, H5P_DEFAULT) >= 0);
            // A soft link leads only to where hard and external ones do.
            if (link.type == H5L_TYPE_SOFT) continue;
            requireWithinFile(link.type == H5L_TYPE_HARD);
            visit(Id(H5Oopen(*group, name.c_str(), H5P_DEFAULT)), depth + 1);
        }
    }

    void visitData(const Id& data, int depth) {
        const Id layout(H5Dget_create_plist(*data));
        requireSound(layout.valid());
        requireWithinFile(H5Pget_external_count(*layout) == 0 && H5Pget_layout(*layout) != H5D_VIRTUAL);
        if (H5Tget_class(*Id(H5Dget_type(*data))) != H5T_REFERENCE) return;

        // Cells and arrays of structs. What they refer to need not be in any group.
        const hssize_t count = H5Sget_simple_extent_npoints(*Id(H5Dget_space(*data)));
        requireSound(count >= 0 && count <= mostObjects);
        std::vector<hobj_ref_t> references(count);
        requireSound(count == 0 ||
                     H5Dread(*data, H5T_STD_REF_OBJ, H5S_ALL, H5S_ALL, H5P_DEFAULT, references.data()) >= 0);
        for (const hobj_ref_t& reference : references)
            visit(Id(H5Rdereference2(*data, H5P_DEFAULT, H5R_OBJECT, &reference)), depth + 1);
    }

    hssize_t m_objects = 0;
};

}  // namespace

void requireSelfContained(const std::string& path) {
    H5Eset_auto2(H5E_DEFAULT, nullptr, nullptr);
    const Id file(H5Fopen(path.c_str(), H5F_ACC_RDONLY, H5P_DEFAULT));
    if (file.valid()) Inspection().visit(Id(H5Gopen2(*file, "/", H5P_DEFAULT)), 0);
}

}  // namespace lobewise
