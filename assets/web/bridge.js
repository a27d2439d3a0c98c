// Linked into the program by Emscripten: the functions of src/viewer/platform/page.hpp. Each passes its call on to
// Module.page, which page.js makes.
mergeInto(LibraryManager.library, {
  $giveText__deps: ["malloc"],
  $giveText: function (text) {
    var size = lengthBytesUTF8(text) + 1;
    var copy = _malloc(size);
    stringToUTF8(text, copy, size);
    return copy;
  },

  pageFact: function (which) { return Number(Module["page"].fact(which)); },
  pageCapture: function (captured) { Module["page"].capture(Boolean(captured)); },
  pageSetTitle: function (title) { document.title = UTF8ToString(title); },
  pageShowPanels: function (typing, open) { Module["page"].showPanels(Boolean(typing), Boolean(open)); },
  pageCopy: function (text) { Module["page"].copy(UTF8ToString(text)); },
  pageDownload: function (path) { Module["page"].download(UTF8ToString(path)); },
  pagePickFile: function () { Module["page"].pickFile(); },
  pageRemember: function (link, state, isAtRisk) { Module["page"].remember(UTF8ToString(link), UTF8ToString(state), Boolean(isAtRisk)); },
  pageKeepDrawing: function (state, world) { Module["page"].keepDrawing(state ? UTF8ToString(state) : null, world); },
  pageShowAddress: function () { Module["page"].showAddress(); },
  pageFail: function (message) { Module["page"].fail(UTF8ToString(message)); },

  // Those of src/viewer/gl/api_web.cpp.
  pageProvokeWithFirstVertex: function () {
    var extension = GLctx.getExtension("WEBGL_provoking_vertex");
    if (extension) extension["provokingVertexWEBGL"](extension["FIRST_VERTEX_CONVENTION_WEBGL"]);
  },
  // Emscripten's own would hand over the whole heap as a list, which WebKit copies an element at a time.
  pageDrawParts: function (counts, offsets, parts) {
    var listAt = function (address) { return HEAP32.slice(address >> 2, (address >> 2) + parts); };
    GLctx.multiDrawWebgl["multiDrawElementsWEBGL"](GLctx.TRIANGLES, listAt(counts), 0, GLctx.UNSIGNED_INT, listAt(offsets), 0, parts);
  },

  pageAddressText__deps: ["$giveText"],
  pageAddressText: function () { return giveText(location.origin + location.pathname); },
  pageKeyName__deps: ["$giveText"],
  pageKeyName: function (key) { return giveText(Module["page"].keyName(key)); },
});
