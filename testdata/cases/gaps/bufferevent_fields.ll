; ModuleID = 'testdata/cases/gaps/bufferevent_fields.c'
source_filename = "testdata/cases/gaps/bufferevent_fields.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.bufferevent = type { ptr, ptr, %struct.event, %struct.event, ptr, ptr, %struct.event_watermark, %struct.event_watermark, ptr, ptr, ptr, ptr, %struct.timeval, %struct.timeval, i16 }
%struct.event = type { %struct.event_callback, %union.anon.0, i32, ptr, %union.anon.2, i16, i16, %struct.timeval }
%struct.event_callback = type { %struct.anon, i16, i8, i8, %union.anon, ptr }
%struct.anon = type { ptr, ptr }
%union.anon = type { ptr }
%union.anon.0 = type { %struct.anon.1 }
%struct.anon.1 = type { ptr, ptr }
%union.anon.2 = type { %struct.anon.3 }
%struct.anon.3 = type { %struct.anon.4, %struct.timeval }
%struct.anon.4 = type { ptr, ptr }
%struct.event_watermark = type { i64, i64 }
%struct.timeval = type { i64, i64 }

@ctx = dso_local global i32 0, align 4, !dbg !0

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @rd(ptr noundef %0, ptr noundef %1) #0 !dbg !14 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !146, !DIExpression(), !147)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !148, !DIExpression(), !149)
  ret void, !dbg !150
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !151 {
  %1 = alloca ptr, align 8
  %2 = alloca ptr, align 8
    #dbg_declare(ptr %1, !154, !DIExpression(), !155)
  %3 = call ptr @event_base_new(), !dbg !156
  store ptr %3, ptr %1, align 8, !dbg !155
    #dbg_declare(ptr %2, !157, !DIExpression(), !158)
  %4 = load ptr, ptr %1, align 8, !dbg !159
  %5 = call ptr @bufferevent_socket_new(ptr noundef %4, i32 noundef -1, i32 noundef 0), !dbg !160
  store ptr %5, ptr %2, align 8, !dbg !158
  %6 = load ptr, ptr %2, align 8, !dbg !161
  call void @bufferevent_setcb(ptr noundef %6, ptr noundef @rd, ptr noundef null, ptr noundef null, ptr noundef @ctx), !dbg !162
  %7 = load ptr, ptr %2, align 8, !dbg !163
  %8 = getelementptr inbounds %struct.bufferevent, ptr %7, i32 0, i32 11, !dbg !164
  %9 = load ptr, ptr %8, align 8, !dbg !164
  call void @MAYALIAS(ptr noundef %9, ptr noundef @ctx) #2, !dbg !165
  %10 = load ptr, ptr %2, align 8, !dbg !166
  %11 = getelementptr inbounds %struct.bufferevent, ptr %10, i32 0, i32 8, !dbg !167
  %12 = load ptr, ptr %11, align 8, !dbg !167
  call void @MAYALIAS(ptr noundef %12, ptr noundef @rd) #2, !dbg !168
  %13 = load ptr, ptr %2, align 8, !dbg !169
  %14 = getelementptr inbounds %struct.bufferevent, ptr %13, i32 0, i32 0, !dbg !170
  %15 = load ptr, ptr %14, align 8, !dbg !170
  %16 = load ptr, ptr %1, align 8, !dbg !171
  call void @MAYALIAS(ptr noundef %15, ptr noundef %16) #2, !dbg !172
  %17 = load ptr, ptr %2, align 8, !dbg !173
  %18 = getelementptr inbounds %struct.bufferevent, ptr %17, i32 0, i32 4, !dbg !174
  %19 = load ptr, ptr %18, align 8, !dbg !174
  %20 = load ptr, ptr %2, align 8, !dbg !175
  %21 = call ptr @bufferevent_get_input(ptr noundef %20), !dbg !176
  call void @MAYALIAS(ptr noundef %19, ptr noundef %21) #2, !dbg !177
  ret i32 0, !dbg !178
}

declare ptr @event_base_new() #1

declare ptr @bufferevent_socket_new(ptr noundef, i32 noundef, i32 noundef) #1

declare void @bufferevent_setcb(ptr noundef, ptr noundef, ptr noundef, ptr noundef, ptr noundef) #1

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

declare ptr @bufferevent_get_input(ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!6, !7, !8, !9, !10, !11, !12}
!llvm.ident = !{!13}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "ctx", scope: !2, file: !3, line: 5, type: !5, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/gaps/bufferevent_fields.c", directory: ".", checksumkind: CSK_MD5, checksum: "87935d09502cba42876a6bce05aba21b")
!4 = !{!0}
!5 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!6 = !{i32 7, !"Dwarf Version", i32 5}
!7 = !{i32 2, !"Debug Info Version", i32 3}
!8 = !{i32 1, !"wchar_size", i32 4}
!9 = !{i32 8, !"PIC Level", i32 2}
!10 = !{i32 7, !"PIE Level", i32 2}
!11 = !{i32 7, !"uwtable", i32 2}
!12 = !{i32 7, !"frame-pointer", i32 2}
!13 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!14 = distinct !DISubprogram(name: "rd", scope: !3, file: !3, line: 6, type: !15, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !145)
!15 = !DISubroutineType(types: !16)
!16 = !{null, !17, !58}
!17 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !18, size: 64)
!18 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "bufferevent", file: !19, line: 70, size: 3136, elements: !20)
!19 = !DIFile(filename: "/usr/include/event2/bufferevent_struct.h", directory: "", checksumkind: CSK_MD5, checksum: "0024a4a3adac651ba88fb7105b57cf7f")
!20 = !{!21, !25, !29, !116, !117, !121, !122, !130, !131, !135, !136, !141, !142, !143, !144}
!21 = !DIDerivedType(tag: DW_TAG_member, name: "ev_base", scope: !18, file: !19, line: 72, baseType: !22, size: 64)
!22 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !23, size: 64)
!23 = !DICompositeType(tag: DW_TAG_structure_type, name: "event_base", file: !24, line: 122, flags: DIFlagFwdDecl)
!24 = !DIFile(filename: "/usr/include/event2/event_struct.h", directory: "", checksumkind: CSK_MD5, checksum: "005d89b34bed2ed9e30b0cc3160619c1")
!25 = !DIDerivedType(tag: DW_TAG_member, name: "be_ops", scope: !18, file: !19, line: 75, baseType: !26, size: 64, offset: 64)
!26 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !27, size: 64)
!27 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !28)
!28 = !DICompositeType(tag: DW_TAG_structure_type, name: "bufferevent_ops", file: !19, line: 75, flags: DIFlagFwdDecl)
!29 = !DIDerivedType(tag: DW_TAG_member, name: "ev_read", scope: !18, file: !19, line: 80, baseType: !30, size: 1024, offset: 128)
!30 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "event", file: !24, line: 123, size: 1024, elements: !31)
!31 = !{!32, !70, !80, !81, !82, !113, !114, !115}
!32 = !DIDerivedType(tag: DW_TAG_member, name: "ev_evcallback", scope: !30, file: !24, line: 124, baseType: !33, size: 320)
!33 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "event_callback", file: !24, line: 107, size: 320, elements: !34)
!34 = !{!35, !42, !44, !50, !51, !69}
!35 = !DIDerivedType(tag: DW_TAG_member, name: "evcb_active_next", scope: !33, file: !24, line: 108, baseType: !36, size: 128)
!36 = distinct !DICompositeType(tag: DW_TAG_structure_type, scope: !33, file: !24, line: 108, size: 128, elements: !37)
!37 = !{!38, !40}
!38 = !DIDerivedType(tag: DW_TAG_member, name: "tqe_next", scope: !36, file: !24, line: 108, baseType: !39, size: 64)
!39 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !33, size: 64)
!40 = !DIDerivedType(tag: DW_TAG_member, name: "tqe_prev", scope: !36, file: !24, line: 108, baseType: !41, size: 64, offset: 64)
!41 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !39, size: 64)
!42 = !DIDerivedType(tag: DW_TAG_member, name: "evcb_flags", scope: !33, file: !24, line: 109, baseType: !43, size: 16, offset: 128)
!43 = !DIBasicType(name: "short", size: 16, encoding: DW_ATE_signed)
!44 = !DIDerivedType(tag: DW_TAG_member, name: "evcb_pri", scope: !33, file: !24, line: 110, baseType: !45, size: 8, offset: 144)
!45 = !DIDerivedType(tag: DW_TAG_typedef, name: "uint8_t", file: !46, line: 24, baseType: !47)
!46 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/stdint-uintn.h", directory: "", checksumkind: CSK_MD5, checksum: "2bf2ae53c58c01b1a1b9383b5195125c")
!47 = !DIDerivedType(tag: DW_TAG_typedef, name: "__uint8_t", file: !48, line: 38, baseType: !49)
!48 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/types.h", directory: "", checksumkind: CSK_MD5, checksum: "d108b5f93a74c50510d7d9bc0ab36df9")
!49 = !DIBasicType(name: "unsigned char", size: 8, encoding: DW_ATE_unsigned_char)
!50 = !DIDerivedType(tag: DW_TAG_member, name: "evcb_closure", scope: !33, file: !24, line: 111, baseType: !45, size: 8, offset: 152)
!51 = !DIDerivedType(tag: DW_TAG_member, name: "evcb_cb_union", scope: !33, file: !24, line: 118, baseType: !52, size: 64, offset: 192)
!52 = distinct !DICompositeType(tag: DW_TAG_union_type, scope: !33, file: !24, line: 113, size: 64, elements: !53)
!53 = !{!54, !59, !63, !68}
!54 = !DIDerivedType(tag: DW_TAG_member, name: "evcb_callback", scope: !52, file: !24, line: 114, baseType: !55, size: 64)
!55 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !56, size: 64)
!56 = !DISubroutineType(types: !57)
!57 = !{null, !5, !43, !58}
!58 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!59 = !DIDerivedType(tag: DW_TAG_member, name: "evcb_selfcb", scope: !52, file: !24, line: 115, baseType: !60, size: 64)
!60 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !61, size: 64)
!61 = !DISubroutineType(types: !62)
!62 = !{null, !39, !58}
!63 = !DIDerivedType(tag: DW_TAG_member, name: "evcb_evfinalize", scope: !52, file: !24, line: 116, baseType: !64, size: 64)
!64 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !65, size: 64)
!65 = !DISubroutineType(types: !66)
!66 = !{null, !67, !58}
!67 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !30, size: 64)
!68 = !DIDerivedType(tag: DW_TAG_member, name: "evcb_cbfinalize", scope: !52, file: !24, line: 117, baseType: !60, size: 64)
!69 = !DIDerivedType(tag: DW_TAG_member, name: "evcb_arg", scope: !33, file: !24, line: 119, baseType: !58, size: 64, offset: 256)
!70 = !DIDerivedType(tag: DW_TAG_member, name: "ev_timeout_pos", scope: !30, file: !24, line: 130, baseType: !71, size: 128, offset: 320)
!71 = distinct !DICompositeType(tag: DW_TAG_union_type, scope: !30, file: !24, line: 127, size: 128, elements: !72)
!72 = !{!73, !79}
!73 = !DIDerivedType(tag: DW_TAG_member, name: "ev_next_with_common_timeout", scope: !71, file: !24, line: 128, baseType: !74, size: 128)
!74 = distinct !DICompositeType(tag: DW_TAG_structure_type, scope: !71, file: !24, line: 128, size: 128, elements: !75)
!75 = !{!76, !77}
!76 = !DIDerivedType(tag: DW_TAG_member, name: "tqe_next", scope: !74, file: !24, line: 128, baseType: !67, size: 64)
!77 = !DIDerivedType(tag: DW_TAG_member, name: "tqe_prev", scope: !74, file: !24, line: 128, baseType: !78, size: 64, offset: 64)
!78 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !67, size: 64)
!79 = !DIDerivedType(tag: DW_TAG_member, name: "min_heap_idx", scope: !71, file: !24, line: 129, baseType: !5, size: 32)
!80 = !DIDerivedType(tag: DW_TAG_member, name: "ev_fd", scope: !30, file: !24, line: 131, baseType: !5, size: 32, offset: 448)
!81 = !DIDerivedType(tag: DW_TAG_member, name: "ev_base", scope: !30, file: !24, line: 133, baseType: !22, size: 64, offset: 512)
!82 = !DIDerivedType(tag: DW_TAG_member, name: "ev_", scope: !30, file: !24, line: 149, baseType: !83, size: 256, offset: 576)
!83 = distinct !DICompositeType(tag: DW_TAG_union_type, scope: !30, file: !24, line: 135, size: 256, elements: !84)
!84 = !{!85, !102}
!85 = !DIDerivedType(tag: DW_TAG_member, name: "ev_io", scope: !83, file: !24, line: 140, baseType: !86, size: 256)
!86 = distinct !DICompositeType(tag: DW_TAG_structure_type, scope: !83, file: !24, line: 137, size: 256, elements: !87)
!87 = !{!88, !93}
!88 = !DIDerivedType(tag: DW_TAG_member, name: "ev_io_next", scope: !86, file: !24, line: 138, baseType: !89, size: 128)
!89 = distinct !DICompositeType(tag: DW_TAG_structure_type, scope: !86, file: !24, line: 138, size: 128, elements: !90)
!90 = !{!91, !92}
!91 = !DIDerivedType(tag: DW_TAG_member, name: "le_next", scope: !89, file: !24, line: 138, baseType: !67, size: 64)
!92 = !DIDerivedType(tag: DW_TAG_member, name: "le_prev", scope: !89, file: !24, line: 138, baseType: !78, size: 64, offset: 64)
!93 = !DIDerivedType(tag: DW_TAG_member, name: "ev_timeout", scope: !86, file: !24, line: 139, baseType: !94, size: 128, offset: 128)
!94 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "timeval", file: !95, line: 8, size: 128, elements: !96)
!95 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/types/struct_timeval.h", directory: "", checksumkind: CSK_MD5, checksum: "9b45d950050c215f216850b27bd1e8f3")
!96 = !{!97, !100}
!97 = !DIDerivedType(tag: DW_TAG_member, name: "tv_sec", scope: !94, file: !95, line: 14, baseType: !98, size: 64)
!98 = !DIDerivedType(tag: DW_TAG_typedef, name: "__time_t", file: !48, line: 160, baseType: !99)
!99 = !DIBasicType(name: "long", size: 64, encoding: DW_ATE_signed)
!100 = !DIDerivedType(tag: DW_TAG_member, name: "tv_usec", scope: !94, file: !95, line: 15, baseType: !101, size: 64, offset: 64)
!101 = !DIDerivedType(tag: DW_TAG_typedef, name: "__suseconds_t", file: !48, line: 162, baseType: !99)
!102 = !DIDerivedType(tag: DW_TAG_member, name: "ev_signal", scope: !83, file: !24, line: 148, baseType: !103, size: 256)
!103 = distinct !DICompositeType(tag: DW_TAG_structure_type, scope: !83, file: !24, line: 143, size: 256, elements: !104)
!104 = !{!105, !110, !111}
!105 = !DIDerivedType(tag: DW_TAG_member, name: "ev_signal_next", scope: !103, file: !24, line: 144, baseType: !106, size: 128)
!106 = distinct !DICompositeType(tag: DW_TAG_structure_type, scope: !103, file: !24, line: 144, size: 128, elements: !107)
!107 = !{!108, !109}
!108 = !DIDerivedType(tag: DW_TAG_member, name: "le_next", scope: !106, file: !24, line: 144, baseType: !67, size: 64)
!109 = !DIDerivedType(tag: DW_TAG_member, name: "le_prev", scope: !106, file: !24, line: 144, baseType: !78, size: 64, offset: 64)
!110 = !DIDerivedType(tag: DW_TAG_member, name: "ev_ncalls", scope: !103, file: !24, line: 145, baseType: !43, size: 16, offset: 128)
!111 = !DIDerivedType(tag: DW_TAG_member, name: "ev_pncalls", scope: !103, file: !24, line: 147, baseType: !112, size: 64, offset: 192)
!112 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !43, size: 64)
!113 = !DIDerivedType(tag: DW_TAG_member, name: "ev_events", scope: !30, file: !24, line: 151, baseType: !43, size: 16, offset: 832)
!114 = !DIDerivedType(tag: DW_TAG_member, name: "ev_res", scope: !30, file: !24, line: 152, baseType: !43, size: 16, offset: 848)
!115 = !DIDerivedType(tag: DW_TAG_member, name: "ev_timeout", scope: !30, file: !24, line: 153, baseType: !94, size: 128, offset: 896)
!116 = !DIDerivedType(tag: DW_TAG_member, name: "ev_write", scope: !18, file: !19, line: 84, baseType: !30, size: 1024, offset: 1152)
!117 = !DIDerivedType(tag: DW_TAG_member, name: "input", scope: !18, file: !19, line: 88, baseType: !118, size: 64, offset: 2176)
!118 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !119, size: 64)
!119 = !DICompositeType(tag: DW_TAG_structure_type, name: "evbuffer", file: !120, line: 97, flags: DIFlagFwdDecl)
!120 = !DIFile(filename: "/usr/include/event2/buffer.h", directory: "", checksumkind: CSK_MD5, checksum: "3888739ed3f61ee3614744b18c5ce34b")
!121 = !DIDerivedType(tag: DW_TAG_member, name: "output", scope: !18, file: !19, line: 92, baseType: !118, size: 64, offset: 2240)
!122 = !DIDerivedType(tag: DW_TAG_member, name: "wm_read", scope: !18, file: !19, line: 94, baseType: !123, size: 128, offset: 2304)
!123 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "event_watermark", file: !19, line: 57, size: 128, elements: !124)
!124 = !{!125, !129}
!125 = !DIDerivedType(tag: DW_TAG_member, name: "low", scope: !123, file: !19, line: 58, baseType: !126, size: 64)
!126 = !DIDerivedType(tag: DW_TAG_typedef, name: "size_t", file: !127, line: 18, baseType: !128)
!127 = !DIFile(filename: "/usr/lib/llvm-19/lib/clang/19/include/__stddef_size_t.h", directory: "", checksumkind: CSK_MD5, checksum: "2c44e821a2b1951cde2eb0fb2e656867")
!128 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!129 = !DIDerivedType(tag: DW_TAG_member, name: "high", scope: !123, file: !19, line: 59, baseType: !126, size: 64, offset: 64)
!130 = !DIDerivedType(tag: DW_TAG_member, name: "wm_write", scope: !18, file: !19, line: 95, baseType: !123, size: 128, offset: 2432)
!131 = !DIDerivedType(tag: DW_TAG_member, name: "readcb", scope: !18, file: !19, line: 97, baseType: !132, size: 64, offset: 2560)
!132 = !DIDerivedType(tag: DW_TAG_typedef, name: "bufferevent_data_cb", file: !133, line: 135, baseType: !134)
!133 = !DIFile(filename: "/usr/include/event2/bufferevent.h", directory: "", checksumkind: CSK_MD5, checksum: "15bb43c26b2c9058b6c64d44779c7263")
!134 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !15, size: 64)
!135 = !DIDerivedType(tag: DW_TAG_member, name: "writecb", scope: !18, file: !19, line: 98, baseType: !132, size: 64, offset: 2624)
!136 = !DIDerivedType(tag: DW_TAG_member, name: "errorcb", scope: !18, file: !19, line: 101, baseType: !137, size: 64, offset: 2688)
!137 = !DIDerivedType(tag: DW_TAG_typedef, name: "bufferevent_event_cb", file: !133, line: 154, baseType: !138)
!138 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !139, size: 64)
!139 = !DISubroutineType(types: !140)
!140 = !{null, !17, !43, !58}
!141 = !DIDerivedType(tag: DW_TAG_member, name: "cbarg", scope: !18, file: !19, line: 102, baseType: !58, size: 64, offset: 2752)
!142 = !DIDerivedType(tag: DW_TAG_member, name: "timeout_read", scope: !18, file: !19, line: 104, baseType: !94, size: 128, offset: 2816)
!143 = !DIDerivedType(tag: DW_TAG_member, name: "timeout_write", scope: !18, file: !19, line: 105, baseType: !94, size: 128, offset: 2944)
!144 = !DIDerivedType(tag: DW_TAG_member, name: "enabled", scope: !18, file: !19, line: 109, baseType: !43, size: 16, offset: 3072)
!145 = !{}
!146 = !DILocalVariable(name: "b", arg: 1, scope: !14, file: !3, line: 6, type: !17)
!147 = !DILocation(line: 6, column: 29, scope: !14)
!148 = !DILocalVariable(name: "arg", arg: 2, scope: !14, file: !3, line: 6, type: !58)
!149 = !DILocation(line: 6, column: 38, scope: !14)
!150 = !DILocation(line: 6, column: 44, scope: !14)
!151 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 7, type: !152, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !145)
!152 = !DISubroutineType(types: !153)
!153 = !{!5}
!154 = !DILocalVariable(name: "base", scope: !151, file: !3, line: 8, type: !22)
!155 = !DILocation(line: 8, column: 22, scope: !151)
!156 = !DILocation(line: 8, column: 29, scope: !151)
!157 = !DILocalVariable(name: "b", scope: !151, file: !3, line: 9, type: !17)
!158 = !DILocation(line: 9, column: 23, scope: !151)
!159 = !DILocation(line: 9, column: 50, scope: !151)
!160 = !DILocation(line: 9, column: 27, scope: !151)
!161 = !DILocation(line: 10, column: 21, scope: !151)
!162 = !DILocation(line: 10, column: 3, scope: !151)
!163 = !DILocation(line: 11, column: 12, scope: !151)
!164 = !DILocation(line: 11, column: 15, scope: !151)
!165 = !DILocation(line: 11, column: 3, scope: !151)
!166 = !DILocation(line: 12, column: 12, scope: !151)
!167 = !DILocation(line: 12, column: 15, scope: !151)
!168 = !DILocation(line: 12, column: 3, scope: !151)
!169 = !DILocation(line: 13, column: 12, scope: !151)
!170 = !DILocation(line: 13, column: 15, scope: !151)
!171 = !DILocation(line: 13, column: 24, scope: !151)
!172 = !DILocation(line: 13, column: 3, scope: !151)
!173 = !DILocation(line: 14, column: 12, scope: !151)
!174 = !DILocation(line: 14, column: 15, scope: !151)
!175 = !DILocation(line: 14, column: 44, scope: !151)
!176 = !DILocation(line: 14, column: 22, scope: !151)
!177 = !DILocation(line: 14, column: 3, scope: !151)
!178 = !DILocation(line: 15, column: 1, scope: !151)
