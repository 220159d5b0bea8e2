; ModuleID = 'testdata/cases/gaps/aio_signal_value.c'
source_filename = "testdata/cases/gaps/aio_signal_value.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.aiocb = type { i32, i32, i32, ptr, i64, %struct.sigevent, ptr, i32, i32, i32, i64, i64, [0 x i8], [32 x i8] }
%struct.sigevent = type { %union.sigval, i32, i32, %union.anon.8 }
%union.sigval = type { ptr }
%union.anon.8 = type { %struct.anon.9, [32 x i8] }
%struct.anon.9 = type { ptr, ptr }
%struct.sigaction = type { %union.anon.10, %struct.__sigset_t, i32, ptr }
%union.anon.10 = type { ptr }
%struct.__sigset_t = type { [16 x i64] }
%struct.siginfo_t = type { i32, i32, i32, i32, %union.anon }
%union.anon = type { %struct.anon.2, [80 x i8] }
%struct.anon.2 = type { i32, i32, i32, i64, i64 }
%struct.anon.1 = type { i32, i32, %union.sigval }

@request = dso_local global i32 0, align 4, !dbg !0
@done = dso_local global i32 0, align 4, !dbg !206
@main.buf = internal global [8 x i8] zeroinitializer, align 1, !dbg !14
@main.cb = internal global %struct.aiocb zeroinitializer, align 8, !dbg !24
@main.sa = internal global %struct.sigaction zeroinitializer, align 8, !dbg !99
@.str = private unnamed_addr constant [10 x i8] c"/dev/zero\00", align 1, !dbg !201

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @handler(i32 noundef %0, ptr noundef %1, ptr noundef %2) #0 !dbg !217 {
  %4 = alloca i32, align 4
  %5 = alloca ptr, align 8
  %6 = alloca ptr, align 8
  store i32 %0, ptr %4, align 4
    #dbg_declare(ptr %4, !219, !DIExpression(), !220)
  store ptr %1, ptr %5, align 8
    #dbg_declare(ptr %5, !221, !DIExpression(), !222)
  store ptr %2, ptr %6, align 8
    #dbg_declare(ptr %6, !223, !DIExpression(), !224)
  %7 = load ptr, ptr %5, align 8, !dbg !225
  %8 = getelementptr inbounds %struct.siginfo_t, ptr %7, i32 0, i32 4, !dbg !226
  %9 = getelementptr inbounds %struct.anon.1, ptr %8, i32 0, i32 2, !dbg !226
  %10 = load ptr, ptr %9, align 8, !dbg !227
  call void @MAYALIAS(ptr noundef %10, ptr noundef @request) #3, !dbg !228
  store volatile i32 1, ptr @done, align 4, !dbg !229
  ret void, !dbg !230
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !16 {
  %1 = alloca i32, align 4
  store i32 0, ptr %1, align 4
  store i32 4, ptr getelementptr inbounds (%struct.sigaction, ptr @main.sa, i32 0, i32 2), align 8, !dbg !231
  store ptr @handler, ptr @main.sa, align 8, !dbg !232
  %2 = call i32 @sigaction(i32 noundef 10, ptr noundef @main.sa, ptr noundef null) #4, !dbg !233
  %3 = call i32 (ptr, i32, ...) @open(ptr noundef @.str, i32 noundef 0), !dbg !234
  store i32 %3, ptr @main.cb, align 8, !dbg !235
  store ptr @main.buf, ptr getelementptr inbounds (%struct.aiocb, ptr @main.cb, i32 0, i32 3), align 8, !dbg !236
  store i64 8, ptr getelementptr inbounds (%struct.aiocb, ptr @main.cb, i32 0, i32 4), align 8, !dbg !237
  store i32 0, ptr getelementptr inbounds (%struct.sigevent, ptr getelementptr inbounds (%struct.aiocb, ptr @main.cb, i32 0, i32 5), i32 0, i32 2), align 4, !dbg !238
  store i32 10, ptr getelementptr inbounds (%struct.sigevent, ptr getelementptr inbounds (%struct.aiocb, ptr @main.cb, i32 0, i32 5), i32 0, i32 1), align 8, !dbg !239
  store ptr @request, ptr getelementptr inbounds (%struct.aiocb, ptr @main.cb, i32 0, i32 5), align 8, !dbg !240
  %4 = call i32 @aio_read(ptr noundef @main.cb) #4, !dbg !241
  br label %5, !dbg !242

5:                                                ; preds = %9, %0
  %6 = load volatile i32, ptr @done, align 4, !dbg !243
  %7 = icmp ne i32 %6, 0, !dbg !244
  %8 = xor i1 %7, true, !dbg !244
  br i1 %8, label %9, label %11, !dbg !242

9:                                                ; preds = %5
  %10 = call i32 @usleep(i32 noundef 1000), !dbg !245
  br label %5, !dbg !242, !llvm.loop !246

11:                                               ; preds = %5
  %12 = load i32, ptr %1, align 4, !dbg !249
  ret i32 %12, !dbg !249
}

; Function Attrs: nounwind
declare i32 @sigaction(i32 noundef, ptr noundef, ptr noundef) #2

declare i32 @open(ptr noundef, i32 noundef, ...) #1

; Function Attrs: nounwind
declare i32 @aio_read(ptr noundef) #2

declare i32 @usleep(i32 noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nomerge }
attributes #4 = { nounwind }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!209, !210, !211, !212, !213, !214, !215}
!llvm.ident = !{!216}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "request", scope: !2, file: !3, line: 7, type: !19, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, globals: !13, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/gaps/aio_signal_value.c", directory: ".", checksumkind: CSK_MD5, checksum: "dfddc1dbcc092b8af111746d4d71d045")
!4 = !{!5}
!5 = !DICompositeType(tag: DW_TAG_enumeration_type, file: !6, line: 27, baseType: !7, size: 32, elements: !8)
!6 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/sigevent-consts.h", directory: "", checksumkind: CSK_MD5, checksum: "c608de92d933053f78f2a12f11e040f2")
!7 = !DIBasicType(name: "unsigned int", size: 32, encoding: DW_ATE_unsigned)
!8 = !{!9, !10, !11, !12}
!9 = !DIEnumerator(name: "SIGEV_SIGNAL", value: 0)
!10 = !DIEnumerator(name: "SIGEV_NONE", value: 1)
!11 = !DIEnumerator(name: "SIGEV_THREAD", value: 2)
!12 = !DIEnumerator(name: "SIGEV_THREAD_ID", value: 4)
!13 = !{!14, !24, !99, !201, !0, !206}
!14 = !DIGlobalVariableExpression(var: !15, expr: !DIExpression())
!15 = distinct !DIGlobalVariable(name: "buf", scope: !16, file: !3, line: 10, type: !20, isLocal: true, isDefinition: true)
!16 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 9, type: !17, scopeLine: 9, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!17 = !DISubroutineType(types: !18)
!18 = !{!19}
!19 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!20 = !DICompositeType(tag: DW_TAG_array_type, baseType: !21, size: 64, elements: !22)
!21 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!22 = !{!23}
!23 = !DISubrange(count: 8)
!24 = !DIGlobalVariableExpression(var: !25, expr: !DIExpression())
!25 = distinct !DIGlobalVariable(name: "cb", scope: !16, file: !3, line: 10, type: !26, isLocal: true, isDefinition: true)
!26 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "aiocb", file: !27, line: 34, size: 1344, elements: !28)
!27 = !DIFile(filename: "/usr/include/aio.h", directory: "", checksumkind: CSK_MD5, checksum: "794bb3425d1964d4278e87fd47193d62")
!28 = !{!29, !30, !31, !32, !35, !39, !82, !84, !85, !86, !87, !89, !91, !95}
!29 = !DIDerivedType(tag: DW_TAG_member, name: "aio_fildes", scope: !26, file: !27, line: 36, baseType: !19, size: 32)
!30 = !DIDerivedType(tag: DW_TAG_member, name: "aio_lio_opcode", scope: !26, file: !27, line: 37, baseType: !19, size: 32, offset: 32)
!31 = !DIDerivedType(tag: DW_TAG_member, name: "aio_reqprio", scope: !26, file: !27, line: 38, baseType: !19, size: 32, offset: 64)
!32 = !DIDerivedType(tag: DW_TAG_member, name: "aio_buf", scope: !26, file: !27, line: 39, baseType: !33, size: 64, offset: 128)
!33 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !34, size: 64)
!34 = !DIDerivedType(tag: DW_TAG_volatile_type, baseType: null)
!35 = !DIDerivedType(tag: DW_TAG_member, name: "aio_nbytes", scope: !26, file: !27, line: 40, baseType: !36, size: 64, offset: 192)
!36 = !DIDerivedType(tag: DW_TAG_typedef, name: "size_t", file: !37, line: 18, baseType: !38)
!37 = !DIFile(filename: "/usr/lib/llvm-19/lib/clang/19/include/__stddef_size_t.h", directory: "", checksumkind: CSK_MD5, checksum: "2c44e821a2b1951cde2eb0fb2e656867")
!38 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!39 = !DIDerivedType(tag: DW_TAG_member, name: "aio_sigevent", scope: !26, file: !27, line: 41, baseType: !40, size: 512, offset: 256)
!40 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "sigevent", file: !41, line: 22, size: 512, elements: !42)
!41 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/types/sigevent_t.h", directory: "", checksumkind: CSK_MD5, checksum: "816c6e661f14523d03101a714ce8e208")
!42 = !{!43, !51, !52, !53}
!43 = !DIDerivedType(tag: DW_TAG_member, name: "sigev_value", scope: !40, file: !41, line: 24, baseType: !44, size: 64)
!44 = !DIDerivedType(tag: DW_TAG_typedef, name: "__sigval_t", file: !45, line: 30, baseType: !46)
!45 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/types/__sigval_t.h", directory: "", checksumkind: CSK_MD5, checksum: "bc7605d16e396c16f725f8da13f6eb20")
!46 = distinct !DICompositeType(tag: DW_TAG_union_type, name: "sigval", file: !45, line: 24, size: 64, elements: !47)
!47 = !{!48, !49}
!48 = !DIDerivedType(tag: DW_TAG_member, name: "sival_int", scope: !46, file: !45, line: 26, baseType: !19, size: 32)
!49 = !DIDerivedType(tag: DW_TAG_member, name: "sival_ptr", scope: !46, file: !45, line: 27, baseType: !50, size: 64)
!50 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!51 = !DIDerivedType(tag: DW_TAG_member, name: "sigev_signo", scope: !40, file: !41, line: 25, baseType: !19, size: 32, offset: 64)
!52 = !DIDerivedType(tag: DW_TAG_member, name: "sigev_notify", scope: !40, file: !41, line: 26, baseType: !19, size: 32, offset: 96)
!53 = !DIDerivedType(tag: DW_TAG_member, name: "_sigev_un", scope: !40, file: !41, line: 41, baseType: !54, size: 384, offset: 128)
!54 = distinct !DICompositeType(tag: DW_TAG_union_type, scope: !40, file: !41, line: 28, size: 384, elements: !55)
!55 = !{!56, !60, !63}
!56 = !DIDerivedType(tag: DW_TAG_member, name: "_pad", scope: !54, file: !41, line: 30, baseType: !57, size: 384)
!57 = !DICompositeType(tag: DW_TAG_array_type, baseType: !19, size: 384, elements: !58)
!58 = !{!59}
!59 = !DISubrange(count: 12)
!60 = !DIDerivedType(tag: DW_TAG_member, name: "_tid", scope: !54, file: !41, line: 34, baseType: !61, size: 32)
!61 = !DIDerivedType(tag: DW_TAG_typedef, name: "__pid_t", file: !62, line: 154, baseType: !19)
!62 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/types.h", directory: "", checksumkind: CSK_MD5, checksum: "d108b5f93a74c50510d7d9bc0ab36df9")
!63 = !DIDerivedType(tag: DW_TAG_member, name: "_sigev_thread", scope: !54, file: !41, line: 40, baseType: !64, size: 128)
!64 = distinct !DICompositeType(tag: DW_TAG_structure_type, scope: !54, file: !41, line: 36, size: 128, elements: !65)
!65 = !{!66, !70}
!66 = !DIDerivedType(tag: DW_TAG_member, name: "_function", scope: !64, file: !41, line: 38, baseType: !67, size: 64)
!67 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !68, size: 64)
!68 = !DISubroutineType(types: !69)
!69 = !{null, !44}
!70 = !DIDerivedType(tag: DW_TAG_member, name: "_attribute", scope: !64, file: !41, line: 39, baseType: !71, size: 64, offset: 64)
!71 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !72, size: 64)
!72 = !DIDerivedType(tag: DW_TAG_typedef, name: "pthread_attr_t", file: !73, line: 62, baseType: !74)
!73 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/pthreadtypes.h", directory: "", checksumkind: CSK_MD5, checksum: "735e3bf264ff9d8f5d95898b1692fbdb")
!74 = distinct !DICompositeType(tag: DW_TAG_union_type, name: "pthread_attr_t", file: !73, line: 56, size: 448, elements: !75)
!75 = !{!76, !80}
!76 = !DIDerivedType(tag: DW_TAG_member, name: "__size", scope: !74, file: !73, line: 58, baseType: !77, size: 448)
!77 = !DICompositeType(tag: DW_TAG_array_type, baseType: !21, size: 448, elements: !78)
!78 = !{!79}
!79 = !DISubrange(count: 56)
!80 = !DIDerivedType(tag: DW_TAG_member, name: "__align", scope: !74, file: !73, line: 59, baseType: !81, size: 64)
!81 = !DIBasicType(name: "long", size: 64, encoding: DW_ATE_signed)
!82 = !DIDerivedType(tag: DW_TAG_member, name: "__next_prio", scope: !26, file: !27, line: 44, baseType: !83, size: 64, offset: 768)
!83 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !26, size: 64)
!84 = !DIDerivedType(tag: DW_TAG_member, name: "__abs_prio", scope: !26, file: !27, line: 45, baseType: !19, size: 32, offset: 832)
!85 = !DIDerivedType(tag: DW_TAG_member, name: "__policy", scope: !26, file: !27, line: 46, baseType: !19, size: 32, offset: 864)
!86 = !DIDerivedType(tag: DW_TAG_member, name: "__error_code", scope: !26, file: !27, line: 47, baseType: !19, size: 32, offset: 896)
!87 = !DIDerivedType(tag: DW_TAG_member, name: "__return_value", scope: !26, file: !27, line: 48, baseType: !88, size: 64, offset: 960)
!88 = !DIDerivedType(tag: DW_TAG_typedef, name: "__ssize_t", file: !62, line: 194, baseType: !81)
!89 = !DIDerivedType(tag: DW_TAG_member, name: "aio_offset", scope: !26, file: !27, line: 51, baseType: !90, size: 64, offset: 1024)
!90 = !DIDerivedType(tag: DW_TAG_typedef, name: "__off_t", file: !62, line: 152, baseType: !81)
!91 = !DIDerivedType(tag: DW_TAG_member, name: "__pad", scope: !26, file: !27, line: 52, baseType: !92, offset: 1088)
!92 = !DICompositeType(tag: DW_TAG_array_type, baseType: !21, elements: !93)
!93 = !{!94}
!94 = !DISubrange(count: 0)
!95 = !DIDerivedType(tag: DW_TAG_member, name: "__glibc_reserved", scope: !26, file: !27, line: 56, baseType: !96, size: 256, offset: 1088)
!96 = !DICompositeType(tag: DW_TAG_array_type, baseType: !21, size: 256, elements: !97)
!97 = !{!98}
!98 = !DISubrange(count: 32)
!99 = !DIGlobalVariableExpression(var: !100, expr: !DIExpression())
!100 = distinct !DIGlobalVariable(name: "sa", scope: !16, file: !3, line: 10, type: !101, isLocal: true, isDefinition: true)
!101 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "sigaction", file: !102, line: 27, size: 1216, elements: !103)
!102 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/sigaction.h", directory: "", checksumkind: CSK_MD5, checksum: "95401d18e887df415f59d7a2cb411c28")
!103 = !{!104, !187, !196, !197}
!104 = !DIDerivedType(tag: DW_TAG_member, name: "__sigaction_handler", scope: !101, file: !102, line: 38, baseType: !105, size: 64)
!105 = distinct !DICompositeType(tag: DW_TAG_union_type, scope: !101, file: !102, line: 31, size: 64, elements: !106)
!106 = !{!107, !113}
!107 = !DIDerivedType(tag: DW_TAG_member, name: "sa_handler", scope: !105, file: !102, line: 34, baseType: !108, size: 64)
!108 = !DIDerivedType(tag: DW_TAG_typedef, name: "__sighandler_t", file: !109, line: 72, baseType: !110)
!109 = !DIFile(filename: "/usr/include/signal.h", directory: "", checksumkind: CSK_MD5, checksum: "331e107bf774bb600ec675d0db0b92ce")
!110 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !111, size: 64)
!111 = !DISubroutineType(types: !112)
!112 = !{null, !19}
!113 = !DIDerivedType(tag: DW_TAG_member, name: "sa_sigaction", scope: !105, file: !102, line: 36, baseType: !114, size: 64)
!114 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !115, size: 64)
!115 = !DISubroutineType(types: !116)
!116 = !{null, !19, !117, !50}
!117 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !118, size: 64)
!118 = !DIDerivedType(tag: DW_TAG_typedef, name: "siginfo_t", file: !119, line: 124, baseType: !120)
!119 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/types/siginfo_t.h", directory: "", checksumkind: CSK_MD5, checksum: "023cf7b0ef843da262cf07900eda0ac5")
!120 = distinct !DICompositeType(tag: DW_TAG_structure_type, file: !119, line: 36, size: 1024, elements: !121)
!121 = !{!122, !123, !124, !125, !126}
!122 = !DIDerivedType(tag: DW_TAG_member, name: "si_signo", scope: !120, file: !119, line: 38, baseType: !19, size: 32)
!123 = !DIDerivedType(tag: DW_TAG_member, name: "si_errno", scope: !120, file: !119, line: 40, baseType: !19, size: 32, offset: 32)
!124 = !DIDerivedType(tag: DW_TAG_member, name: "si_code", scope: !120, file: !119, line: 42, baseType: !19, size: 32, offset: 64)
!125 = !DIDerivedType(tag: DW_TAG_member, name: "__pad0", scope: !120, file: !119, line: 48, baseType: !19, size: 32, offset: 96)
!126 = !DIDerivedType(tag: DW_TAG_member, name: "_sifields", scope: !120, file: !119, line: 123, baseType: !127, size: 896, offset: 128)
!127 = distinct !DICompositeType(tag: DW_TAG_union_type, scope: !120, file: !119, line: 51, size: 896, elements: !128)
!128 = !{!129, !133, !139, !145, !151, !160, !176, !181}
!129 = !DIDerivedType(tag: DW_TAG_member, name: "_pad", scope: !127, file: !119, line: 53, baseType: !130, size: 896)
!130 = !DICompositeType(tag: DW_TAG_array_type, baseType: !19, size: 896, elements: !131)
!131 = !{!132}
!132 = !DISubrange(count: 28)
!133 = !DIDerivedType(tag: DW_TAG_member, name: "_kill", scope: !127, file: !119, line: 60, baseType: !134, size: 64)
!134 = distinct !DICompositeType(tag: DW_TAG_structure_type, scope: !127, file: !119, line: 56, size: 64, elements: !135)
!135 = !{!136, !137}
!136 = !DIDerivedType(tag: DW_TAG_member, name: "si_pid", scope: !134, file: !119, line: 58, baseType: !61, size: 32)
!137 = !DIDerivedType(tag: DW_TAG_member, name: "si_uid", scope: !134, file: !119, line: 59, baseType: !138, size: 32, offset: 32)
!138 = !DIDerivedType(tag: DW_TAG_typedef, name: "__uid_t", file: !62, line: 146, baseType: !7)
!139 = !DIDerivedType(tag: DW_TAG_member, name: "_timer", scope: !127, file: !119, line: 68, baseType: !140, size: 128)
!140 = distinct !DICompositeType(tag: DW_TAG_structure_type, scope: !127, file: !119, line: 63, size: 128, elements: !141)
!141 = !{!142, !143, !144}
!142 = !DIDerivedType(tag: DW_TAG_member, name: "si_tid", scope: !140, file: !119, line: 65, baseType: !19, size: 32)
!143 = !DIDerivedType(tag: DW_TAG_member, name: "si_overrun", scope: !140, file: !119, line: 66, baseType: !19, size: 32, offset: 32)
!144 = !DIDerivedType(tag: DW_TAG_member, name: "si_sigval", scope: !140, file: !119, line: 67, baseType: !44, size: 64, offset: 64)
!145 = !DIDerivedType(tag: DW_TAG_member, name: "_rt", scope: !127, file: !119, line: 76, baseType: !146, size: 128)
!146 = distinct !DICompositeType(tag: DW_TAG_structure_type, scope: !127, file: !119, line: 71, size: 128, elements: !147)
!147 = !{!148, !149, !150}
!148 = !DIDerivedType(tag: DW_TAG_member, name: "si_pid", scope: !146, file: !119, line: 73, baseType: !61, size: 32)
!149 = !DIDerivedType(tag: DW_TAG_member, name: "si_uid", scope: !146, file: !119, line: 74, baseType: !138, size: 32, offset: 32)
!150 = !DIDerivedType(tag: DW_TAG_member, name: "si_sigval", scope: !146, file: !119, line: 75, baseType: !44, size: 64, offset: 64)
!151 = !DIDerivedType(tag: DW_TAG_member, name: "_sigchld", scope: !127, file: !119, line: 86, baseType: !152, size: 256)
!152 = distinct !DICompositeType(tag: DW_TAG_structure_type, scope: !127, file: !119, line: 79, size: 256, elements: !153)
!153 = !{!154, !155, !156, !157, !159}
!154 = !DIDerivedType(tag: DW_TAG_member, name: "si_pid", scope: !152, file: !119, line: 81, baseType: !61, size: 32)
!155 = !DIDerivedType(tag: DW_TAG_member, name: "si_uid", scope: !152, file: !119, line: 82, baseType: !138, size: 32, offset: 32)
!156 = !DIDerivedType(tag: DW_TAG_member, name: "si_status", scope: !152, file: !119, line: 83, baseType: !19, size: 32, offset: 64)
!157 = !DIDerivedType(tag: DW_TAG_member, name: "si_utime", scope: !152, file: !119, line: 84, baseType: !158, size: 64, offset: 128)
!158 = !DIDerivedType(tag: DW_TAG_typedef, name: "__clock_t", file: !62, line: 156, baseType: !81)
!159 = !DIDerivedType(tag: DW_TAG_member, name: "si_stime", scope: !152, file: !119, line: 85, baseType: !158, size: 64, offset: 192)
!160 = !DIDerivedType(tag: DW_TAG_member, name: "_sigfault", scope: !127, file: !119, line: 105, baseType: !161, size: 256)
!161 = distinct !DICompositeType(tag: DW_TAG_structure_type, scope: !127, file: !119, line: 89, size: 256, elements: !162)
!162 = !{!163, !164, !166}
!163 = !DIDerivedType(tag: DW_TAG_member, name: "si_addr", scope: !161, file: !119, line: 91, baseType: !50, size: 64)
!164 = !DIDerivedType(tag: DW_TAG_member, name: "si_addr_lsb", scope: !161, file: !119, line: 93, baseType: !165, size: 16, offset: 64)
!165 = !DIBasicType(name: "short", size: 16, encoding: DW_ATE_signed)
!166 = !DIDerivedType(tag: DW_TAG_member, name: "_bounds", scope: !161, file: !119, line: 104, baseType: !167, size: 128, offset: 128)
!167 = distinct !DICompositeType(tag: DW_TAG_union_type, scope: !161, file: !119, line: 94, size: 128, elements: !168)
!168 = !{!169, !174}
!169 = !DIDerivedType(tag: DW_TAG_member, name: "_addr_bnd", scope: !167, file: !119, line: 101, baseType: !170, size: 128)
!170 = distinct !DICompositeType(tag: DW_TAG_structure_type, scope: !167, file: !119, line: 97, size: 128, elements: !171)
!171 = !{!172, !173}
!172 = !DIDerivedType(tag: DW_TAG_member, name: "_lower", scope: !170, file: !119, line: 99, baseType: !50, size: 64)
!173 = !DIDerivedType(tag: DW_TAG_member, name: "_upper", scope: !170, file: !119, line: 100, baseType: !50, size: 64, offset: 64)
!174 = !DIDerivedType(tag: DW_TAG_member, name: "_pkey", scope: !167, file: !119, line: 103, baseType: !175, size: 32)
!175 = !DIDerivedType(tag: DW_TAG_typedef, name: "__uint32_t", file: !62, line: 42, baseType: !7)
!176 = !DIDerivedType(tag: DW_TAG_member, name: "_sigpoll", scope: !127, file: !119, line: 112, baseType: !177, size: 128)
!177 = distinct !DICompositeType(tag: DW_TAG_structure_type, scope: !127, file: !119, line: 108, size: 128, elements: !178)
!178 = !{!179, !180}
!179 = !DIDerivedType(tag: DW_TAG_member, name: "si_band", scope: !177, file: !119, line: 110, baseType: !81, size: 64)
!180 = !DIDerivedType(tag: DW_TAG_member, name: "si_fd", scope: !177, file: !119, line: 111, baseType: !19, size: 32, offset: 64)
!181 = !DIDerivedType(tag: DW_TAG_member, name: "_sigsys", scope: !127, file: !119, line: 121, baseType: !182, size: 128)
!182 = distinct !DICompositeType(tag: DW_TAG_structure_type, scope: !127, file: !119, line: 116, size: 128, elements: !183)
!183 = !{!184, !185, !186}
!184 = !DIDerivedType(tag: DW_TAG_member, name: "_call_addr", scope: !182, file: !119, line: 118, baseType: !50, size: 64)
!185 = !DIDerivedType(tag: DW_TAG_member, name: "_syscall", scope: !182, file: !119, line: 119, baseType: !19, size: 32, offset: 64)
!186 = !DIDerivedType(tag: DW_TAG_member, name: "_arch", scope: !182, file: !119, line: 120, baseType: !7, size: 32, offset: 96)
!187 = !DIDerivedType(tag: DW_TAG_member, name: "sa_mask", scope: !101, file: !102, line: 46, baseType: !188, size: 1024, offset: 64)
!188 = !DIDerivedType(tag: DW_TAG_typedef, name: "__sigset_t", file: !189, line: 8, baseType: !190)
!189 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/types/__sigset_t.h", directory: "", checksumkind: CSK_MD5, checksum: "acc6b14c0967857fec362a8d433e1cf2")
!190 = distinct !DICompositeType(tag: DW_TAG_structure_type, file: !189, line: 5, size: 1024, elements: !191)
!191 = !{!192}
!192 = !DIDerivedType(tag: DW_TAG_member, name: "__val", scope: !190, file: !189, line: 7, baseType: !193, size: 1024)
!193 = !DICompositeType(tag: DW_TAG_array_type, baseType: !38, size: 1024, elements: !194)
!194 = !{!195}
!195 = !DISubrange(count: 16)
!196 = !DIDerivedType(tag: DW_TAG_member, name: "sa_flags", scope: !101, file: !102, line: 49, baseType: !19, size: 32, offset: 1088)
!197 = !DIDerivedType(tag: DW_TAG_member, name: "sa_restorer", scope: !101, file: !102, line: 52, baseType: !198, size: 64, offset: 1152)
!198 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !199, size: 64)
!199 = !DISubroutineType(types: !200)
!200 = !{null}
!201 = !DIGlobalVariableExpression(var: !202, expr: !DIExpression())
!202 = distinct !DIGlobalVariable(scope: null, file: !3, line: 13, type: !203, isLocal: true, isDefinition: true)
!203 = !DICompositeType(tag: DW_TAG_array_type, baseType: !21, size: 80, elements: !204)
!204 = !{!205}
!205 = !DISubrange(count: 10)
!206 = !DIGlobalVariableExpression(var: !207, expr: !DIExpression())
!207 = distinct !DIGlobalVariable(name: "done", scope: !2, file: !3, line: 7, type: !208, isLocal: false, isDefinition: true)
!208 = !DIDerivedType(tag: DW_TAG_volatile_type, baseType: !19)
!209 = !{i32 7, !"Dwarf Version", i32 5}
!210 = !{i32 2, !"Debug Info Version", i32 3}
!211 = !{i32 1, !"wchar_size", i32 4}
!212 = !{i32 8, !"PIC Level", i32 2}
!213 = !{i32 7, !"PIE Level", i32 2}
!214 = !{i32 7, !"uwtable", i32 2}
!215 = !{i32 7, !"frame-pointer", i32 2}
!216 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!217 = distinct !DISubprogram(name: "handler", scope: !3, file: !3, line: 8, type: !115, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !218)
!218 = !{}
!219 = !DILocalVariable(name: "sig", arg: 1, scope: !217, file: !3, line: 8, type: !19)
!220 = !DILocation(line: 8, column: 18, scope: !217)
!221 = !DILocalVariable(name: "si", arg: 2, scope: !217, file: !3, line: 8, type: !117)
!222 = !DILocation(line: 8, column: 34, scope: !217)
!223 = !DILocalVariable(name: "uc", arg: 3, scope: !217, file: !3, line: 8, type: !50)
!224 = !DILocation(line: 8, column: 44, scope: !217)
!225 = !DILocation(line: 8, column: 59, scope: !217)
!226 = !DILocation(line: 8, column: 63, scope: !217)
!227 = !DILocation(line: 8, column: 72, scope: !217)
!228 = !DILocation(line: 8, column: 50, scope: !217)
!229 = !DILocation(line: 8, column: 99, scope: !217)
!230 = !DILocation(line: 8, column: 104, scope: !217)
!231 = !DILocation(line: 11, column: 15, scope: !16)
!232 = !DILocation(line: 11, column: 45, scope: !16)
!233 = !DILocation(line: 12, column: 3, scope: !16)
!234 = !DILocation(line: 13, column: 19, scope: !16)
!235 = !DILocation(line: 13, column: 17, scope: !16)
!236 = !DILocation(line: 13, column: 59, scope: !16)
!237 = !DILocation(line: 13, column: 80, scope: !16)
!238 = !DILocation(line: 14, column: 32, scope: !16)
!239 = !DILocation(line: 14, column: 76, scope: !16)
!240 = !DILocation(line: 15, column: 41, scope: !16)
!241 = !DILocation(line: 16, column: 3, scope: !16)
!242 = !DILocation(line: 17, column: 3, scope: !16)
!243 = !DILocation(line: 17, column: 11, scope: !16)
!244 = !DILocation(line: 17, column: 10, scope: !16)
!245 = !DILocation(line: 17, column: 17, scope: !16)
!246 = distinct !{!246, !242, !247, !248}
!247 = !DILocation(line: 17, column: 28, scope: !16)
!248 = !{!"llvm.loop.mustprogress"}
!249 = !DILocation(line: 18, column: 1, scope: !16)
