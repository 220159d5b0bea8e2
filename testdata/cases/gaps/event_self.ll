; ModuleID = 'testdata/cases/gaps/event_self.c'
source_filename = "testdata/cases/gaps/event_self.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.event = type { %struct.event_callback, %union.anon.0, i32, ptr, %union.anon.2, i16, i16, %struct.timeval }
%struct.event_callback = type { %struct.anon, i16, i8, i8, %union.anon, ptr }
%struct.anon = type { ptr, ptr }
%union.anon = type { ptr }
%union.anon.0 = type { %struct.anon.1 }
%struct.anon.1 = type { ptr, ptr }
%union.anon.2 = type { %struct.anon.3 }
%struct.anon.3 = type { %struct.anon.4, %struct.timeval }
%struct.anon.4 = type { ptr, ptr }
%struct.timeval = type { i64, i64 }

@timer = dso_local global %struct.event zeroinitializer, align 8, !dbg !0

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @tick(i32 noundef %0, i16 noundef signext %1, ptr noundef %2) #0 !dbg !103 {
  %4 = alloca i32, align 4
  %5 = alloca i16, align 2
  %6 = alloca ptr, align 8
  store i32 %0, ptr %4, align 4
    #dbg_declare(ptr %4, !105, !DIExpression(), !106)
  store i16 %1, ptr %5, align 2
    #dbg_declare(ptr %5, !107, !DIExpression(), !108)
  store ptr %2, ptr %6, align 8
    #dbg_declare(ptr %6, !109, !DIExpression(), !110)
  %7 = load ptr, ptr %6, align 8, !dbg !111
  call void @MAYALIAS(ptr noundef %7, ptr noundef @timer) #2, !dbg !112
  ret void, !dbg !113
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !114 {
  %1 = alloca %struct.timeval, align 8
  %2 = call ptr @event_init(), !dbg !117
  %3 = call ptr @event_self_cbarg(), !dbg !118
  call void @event_set(ptr noundef @timer, i32 noundef -1, i16 noundef signext 0, ptr noundef @tick, ptr noundef %3), !dbg !119
  %4 = getelementptr inbounds %struct.timeval, ptr %1, i32 0, i32 0, !dbg !120
  store i64 0, ptr %4, align 8, !dbg !120
  %5 = getelementptr inbounds %struct.timeval, ptr %1, i32 0, i32 1, !dbg !120
  store i64 0, ptr %5, align 8, !dbg !120
  %6 = call i32 @event_add(ptr noundef @timer, ptr noundef %1), !dbg !121
  %7 = call i32 @event_dispatch(), !dbg !122
  ret i32 0, !dbg !123
}

declare ptr @event_init() #1

declare void @event_set(ptr noundef, i32 noundef, i16 noundef signext, ptr noundef, ptr noundef) #1

declare ptr @event_self_cbarg() #1

declare i32 @event_add(ptr noundef, ptr noundef) #1

declare i32 @event_dispatch() #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!95, !96, !97, !98, !99, !100, !101}
!llvm.ident = !{!102}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "timer", scope: !2, file: !3, line: 5, type: !5, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/gaps/event_self.c", directory: ".", checksumkind: CSK_MD5, checksum: "2e2e60b40f2da76d168fdd9525659df2")
!4 = !{!0}
!5 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "event", file: !6, line: 123, size: 1024, elements: !7)
!6 = !DIFile(filename: "/usr/include/event2/event_struct.h", directory: "", checksumkind: CSK_MD5, checksum: "005d89b34bed2ed9e30b0cc3160619c1")
!7 = !{!8, !47, !57, !58, !61, !92, !93, !94}
!8 = !DIDerivedType(tag: DW_TAG_member, name: "ev_evcallback", scope: !5, file: !6, line: 124, baseType: !9, size: 320)
!9 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "event_callback", file: !6, line: 107, size: 320, elements: !10)
!10 = !{!11, !18, !20, !26, !27, !46}
!11 = !DIDerivedType(tag: DW_TAG_member, name: "evcb_active_next", scope: !9, file: !6, line: 108, baseType: !12, size: 128)
!12 = distinct !DICompositeType(tag: DW_TAG_structure_type, scope: !9, file: !6, line: 108, size: 128, elements: !13)
!13 = !{!14, !16}
!14 = !DIDerivedType(tag: DW_TAG_member, name: "tqe_next", scope: !12, file: !6, line: 108, baseType: !15, size: 64)
!15 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !9, size: 64)
!16 = !DIDerivedType(tag: DW_TAG_member, name: "tqe_prev", scope: !12, file: !6, line: 108, baseType: !17, size: 64, offset: 64)
!17 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !15, size: 64)
!18 = !DIDerivedType(tag: DW_TAG_member, name: "evcb_flags", scope: !9, file: !6, line: 109, baseType: !19, size: 16, offset: 128)
!19 = !DIBasicType(name: "short", size: 16, encoding: DW_ATE_signed)
!20 = !DIDerivedType(tag: DW_TAG_member, name: "evcb_pri", scope: !9, file: !6, line: 110, baseType: !21, size: 8, offset: 144)
!21 = !DIDerivedType(tag: DW_TAG_typedef, name: "uint8_t", file: !22, line: 24, baseType: !23)
!22 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/stdint-uintn.h", directory: "", checksumkind: CSK_MD5, checksum: "2bf2ae53c58c01b1a1b9383b5195125c")
!23 = !DIDerivedType(tag: DW_TAG_typedef, name: "__uint8_t", file: !24, line: 38, baseType: !25)
!24 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/types.h", directory: "", checksumkind: CSK_MD5, checksum: "d108b5f93a74c50510d7d9bc0ab36df9")
!25 = !DIBasicType(name: "unsigned char", size: 8, encoding: DW_ATE_unsigned_char)
!26 = !DIDerivedType(tag: DW_TAG_member, name: "evcb_closure", scope: !9, file: !6, line: 111, baseType: !21, size: 8, offset: 152)
!27 = !DIDerivedType(tag: DW_TAG_member, name: "evcb_cb_union", scope: !9, file: !6, line: 118, baseType: !28, size: 64, offset: 192)
!28 = distinct !DICompositeType(tag: DW_TAG_union_type, scope: !9, file: !6, line: 113, size: 64, elements: !29)
!29 = !{!30, !36, !40, !45}
!30 = !DIDerivedType(tag: DW_TAG_member, name: "evcb_callback", scope: !28, file: !6, line: 114, baseType: !31, size: 64)
!31 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !32, size: 64)
!32 = !DISubroutineType(types: !33)
!33 = !{null, !34, !19, !35}
!34 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!35 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!36 = !DIDerivedType(tag: DW_TAG_member, name: "evcb_selfcb", scope: !28, file: !6, line: 115, baseType: !37, size: 64)
!37 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !38, size: 64)
!38 = !DISubroutineType(types: !39)
!39 = !{null, !15, !35}
!40 = !DIDerivedType(tag: DW_TAG_member, name: "evcb_evfinalize", scope: !28, file: !6, line: 116, baseType: !41, size: 64)
!41 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !42, size: 64)
!42 = !DISubroutineType(types: !43)
!43 = !{null, !44, !35}
!44 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !5, size: 64)
!45 = !DIDerivedType(tag: DW_TAG_member, name: "evcb_cbfinalize", scope: !28, file: !6, line: 117, baseType: !37, size: 64)
!46 = !DIDerivedType(tag: DW_TAG_member, name: "evcb_arg", scope: !9, file: !6, line: 119, baseType: !35, size: 64, offset: 256)
!47 = !DIDerivedType(tag: DW_TAG_member, name: "ev_timeout_pos", scope: !5, file: !6, line: 130, baseType: !48, size: 128, offset: 320)
!48 = distinct !DICompositeType(tag: DW_TAG_union_type, scope: !5, file: !6, line: 127, size: 128, elements: !49)
!49 = !{!50, !56}
!50 = !DIDerivedType(tag: DW_TAG_member, name: "ev_next_with_common_timeout", scope: !48, file: !6, line: 128, baseType: !51, size: 128)
!51 = distinct !DICompositeType(tag: DW_TAG_structure_type, scope: !48, file: !6, line: 128, size: 128, elements: !52)
!52 = !{!53, !54}
!53 = !DIDerivedType(tag: DW_TAG_member, name: "tqe_next", scope: !51, file: !6, line: 128, baseType: !44, size: 64)
!54 = !DIDerivedType(tag: DW_TAG_member, name: "tqe_prev", scope: !51, file: !6, line: 128, baseType: !55, size: 64, offset: 64)
!55 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !44, size: 64)
!56 = !DIDerivedType(tag: DW_TAG_member, name: "min_heap_idx", scope: !48, file: !6, line: 129, baseType: !34, size: 32)
!57 = !DIDerivedType(tag: DW_TAG_member, name: "ev_fd", scope: !5, file: !6, line: 131, baseType: !34, size: 32, offset: 448)
!58 = !DIDerivedType(tag: DW_TAG_member, name: "ev_base", scope: !5, file: !6, line: 133, baseType: !59, size: 64, offset: 512)
!59 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !60, size: 64)
!60 = !DICompositeType(tag: DW_TAG_structure_type, name: "event_base", file: !6, line: 122, flags: DIFlagFwdDecl)
!61 = !DIDerivedType(tag: DW_TAG_member, name: "ev_", scope: !5, file: !6, line: 149, baseType: !62, size: 256, offset: 576)
!62 = distinct !DICompositeType(tag: DW_TAG_union_type, scope: !5, file: !6, line: 135, size: 256, elements: !63)
!63 = !{!64, !81}
!64 = !DIDerivedType(tag: DW_TAG_member, name: "ev_io", scope: !62, file: !6, line: 140, baseType: !65, size: 256)
!65 = distinct !DICompositeType(tag: DW_TAG_structure_type, scope: !62, file: !6, line: 137, size: 256, elements: !66)
!66 = !{!67, !72}
!67 = !DIDerivedType(tag: DW_TAG_member, name: "ev_io_next", scope: !65, file: !6, line: 138, baseType: !68, size: 128)
!68 = distinct !DICompositeType(tag: DW_TAG_structure_type, scope: !65, file: !6, line: 138, size: 128, elements: !69)
!69 = !{!70, !71}
!70 = !DIDerivedType(tag: DW_TAG_member, name: "le_next", scope: !68, file: !6, line: 138, baseType: !44, size: 64)
!71 = !DIDerivedType(tag: DW_TAG_member, name: "le_prev", scope: !68, file: !6, line: 138, baseType: !55, size: 64, offset: 64)
!72 = !DIDerivedType(tag: DW_TAG_member, name: "ev_timeout", scope: !65, file: !6, line: 139, baseType: !73, size: 128, offset: 128)
!73 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "timeval", file: !74, line: 8, size: 128, elements: !75)
!74 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/types/struct_timeval.h", directory: "", checksumkind: CSK_MD5, checksum: "9b45d950050c215f216850b27bd1e8f3")
!75 = !{!76, !79}
!76 = !DIDerivedType(tag: DW_TAG_member, name: "tv_sec", scope: !73, file: !74, line: 14, baseType: !77, size: 64)
!77 = !DIDerivedType(tag: DW_TAG_typedef, name: "__time_t", file: !24, line: 160, baseType: !78)
!78 = !DIBasicType(name: "long", size: 64, encoding: DW_ATE_signed)
!79 = !DIDerivedType(tag: DW_TAG_member, name: "tv_usec", scope: !73, file: !74, line: 15, baseType: !80, size: 64, offset: 64)
!80 = !DIDerivedType(tag: DW_TAG_typedef, name: "__suseconds_t", file: !24, line: 162, baseType: !78)
!81 = !DIDerivedType(tag: DW_TAG_member, name: "ev_signal", scope: !62, file: !6, line: 148, baseType: !82, size: 256)
!82 = distinct !DICompositeType(tag: DW_TAG_structure_type, scope: !62, file: !6, line: 143, size: 256, elements: !83)
!83 = !{!84, !89, !90}
!84 = !DIDerivedType(tag: DW_TAG_member, name: "ev_signal_next", scope: !82, file: !6, line: 144, baseType: !85, size: 128)
!85 = distinct !DICompositeType(tag: DW_TAG_structure_type, scope: !82, file: !6, line: 144, size: 128, elements: !86)
!86 = !{!87, !88}
!87 = !DIDerivedType(tag: DW_TAG_member, name: "le_next", scope: !85, file: !6, line: 144, baseType: !44, size: 64)
!88 = !DIDerivedType(tag: DW_TAG_member, name: "le_prev", scope: !85, file: !6, line: 144, baseType: !55, size: 64, offset: 64)
!89 = !DIDerivedType(tag: DW_TAG_member, name: "ev_ncalls", scope: !82, file: !6, line: 145, baseType: !19, size: 16, offset: 128)
!90 = !DIDerivedType(tag: DW_TAG_member, name: "ev_pncalls", scope: !82, file: !6, line: 147, baseType: !91, size: 64, offset: 192)
!91 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !19, size: 64)
!92 = !DIDerivedType(tag: DW_TAG_member, name: "ev_events", scope: !5, file: !6, line: 151, baseType: !19, size: 16, offset: 832)
!93 = !DIDerivedType(tag: DW_TAG_member, name: "ev_res", scope: !5, file: !6, line: 152, baseType: !19, size: 16, offset: 848)
!94 = !DIDerivedType(tag: DW_TAG_member, name: "ev_timeout", scope: !5, file: !6, line: 153, baseType: !73, size: 128, offset: 896)
!95 = !{i32 7, !"Dwarf Version", i32 5}
!96 = !{i32 2, !"Debug Info Version", i32 3}
!97 = !{i32 1, !"wchar_size", i32 4}
!98 = !{i32 8, !"PIC Level", i32 2}
!99 = !{i32 7, !"PIE Level", i32 2}
!100 = !{i32 7, !"uwtable", i32 2}
!101 = !{i32 7, !"frame-pointer", i32 2}
!102 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!103 = distinct !DISubprogram(name: "tick", scope: !3, file: !3, line: 6, type: !32, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !104)
!104 = !{}
!105 = !DILocalVariable(name: "fd", arg: 1, scope: !103, file: !3, line: 6, type: !34)
!106 = !DILocation(line: 6, column: 27, scope: !103)
!107 = !DILocalVariable(name: "what", arg: 2, scope: !103, file: !3, line: 6, type: !19)
!108 = !DILocation(line: 6, column: 37, scope: !103)
!109 = !DILocalVariable(name: "arg", arg: 3, scope: !103, file: !3, line: 6, type: !35)
!110 = !DILocation(line: 6, column: 49, scope: !103)
!111 = !DILocation(line: 6, column: 65, scope: !103)
!112 = !DILocation(line: 6, column: 56, scope: !103)
!113 = !DILocation(line: 6, column: 79, scope: !103)
!114 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 7, type: !115, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!115 = !DISubroutineType(types: !116)
!116 = !{!34}
!117 = !DILocation(line: 8, column: 3, scope: !114)
!118 = !DILocation(line: 9, column: 34, scope: !114)
!119 = !DILocation(line: 9, column: 3, scope: !114)
!120 = !DILocation(line: 10, column: 38, scope: !114)
!121 = !DILocation(line: 10, column: 3, scope: !114)
!122 = !DILocation(line: 11, column: 3, scope: !114)
!123 = !DILocation(line: 12, column: 1, scope: !114)
