; ModuleID = 'testdata/cases/gaps/signal_info.c'
source_filename = "testdata/cases/gaps/signal_info.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.__sigset_t = type { [16 x i64] }
%struct.signalfd_siginfo = type { i32, i32, i32, i32, i32, i32, i32, i32, i32, i32, i32, i32, i64, i64, i64, i64, i16, i16, i32, i64, i32, [28 x i8] }
%union.sigval = type { ptr }

@timer = dso_local global i32 0, align 4, !dbg !0

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !16 {
  %1 = alloca i32, align 4
  %2 = alloca %struct.__sigset_t, align 8
  %3 = alloca i32, align 4
  %4 = alloca %struct.signalfd_siginfo, align 8
  %5 = alloca %union.sigval, align 8
  store i32 0, ptr %1, align 4
    #dbg_declare(ptr %2, !20, !DIExpression(), !32)
  %6 = call i32 @sigemptyset(ptr noundef %2) #3, !dbg !33
  %7 = call i32 @sigaddset(ptr noundef %2, i32 noundef 10) #3, !dbg !34
  %8 = call i32 @sigprocmask(i32 noundef 0, ptr noundef %2, ptr noundef null) #3, !dbg !35
    #dbg_declare(ptr %3, !36, !DIExpression(), !37)
  %9 = call i32 @signalfd(i32 noundef -1, ptr noundef %2, i32 noundef 0) #3, !dbg !38
  store i32 %9, ptr %3, align 4, !dbg !37
    #dbg_declare(ptr %4, !39, !DIExpression(), !84)
  %10 = call i32 @getpid() #3, !dbg !85
  store ptr @timer, ptr %5, align 8, !dbg !86
  %11 = getelementptr inbounds %union.sigval, ptr %5, i32 0, i32 0, !dbg !87
  %12 = load ptr, ptr %11, align 8, !dbg !87
  %13 = call i32 @sigqueue(i32 noundef %10, i32 noundef 10, ptr %12) #3, !dbg !87
  %14 = load i32, ptr %3, align 4, !dbg !88
  %15 = call i64 @read(i32 noundef %14, ptr noundef %4, i64 noundef 128), !dbg !90
  %16 = icmp sgt i64 %15, 0, !dbg !91
  br i1 %16, label %17, label %21, !dbg !92

17:                                               ; preds = %0
  %18 = getelementptr inbounds %struct.signalfd_siginfo, ptr %4, i32 0, i32 12, !dbg !93
  %19 = load i64, ptr %18, align 8, !dbg !93
  %20 = inttoptr i64 %19 to ptr, !dbg !94
  call void @MAYALIAS(ptr noundef %20, ptr noundef @timer) #4, !dbg !95
  br label %21, !dbg !95

21:                                               ; preds = %17, %0
  %22 = load i32, ptr %1, align 4, !dbg !96
  ret i32 %22, !dbg !96
}

; Function Attrs: nounwind
declare i32 @sigemptyset(ptr noundef) #1

; Function Attrs: nounwind
declare i32 @sigaddset(ptr noundef, i32 noundef) #1

; Function Attrs: nounwind
declare i32 @sigprocmask(i32 noundef, ptr noundef, ptr noundef) #1

; Function Attrs: nounwind
declare i32 @signalfd(i32 noundef, ptr noundef, i32 noundef) #1

; Function Attrs: nounwind
declare i32 @sigqueue(i32 noundef, i32 noundef, ptr) #1

; Function Attrs: nounwind
declare i32 @getpid() #1

declare i64 @read(i32 noundef, ptr noundef, i64 noundef) #2

declare void @MAYALIAS(ptr noundef, ptr noundef) #2

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nounwind }
attributes #4 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!8, !9, !10, !11, !12, !13, !14}
!llvm.ident = !{!15}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "timer", scope: !2, file: !3, line: 6, type: !7, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !6, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/gaps/signal_info.c", directory: ".", checksumkind: CSK_MD5, checksum: "3e1e29bdef4ec30e757b95ae985c212d")
!4 = !{!5}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!6 = !{!0}
!7 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!8 = !{i32 7, !"Dwarf Version", i32 5}
!9 = !{i32 2, !"Debug Info Version", i32 3}
!10 = !{i32 1, !"wchar_size", i32 4}
!11 = !{i32 8, !"PIC Level", i32 2}
!12 = !{i32 7, !"PIE Level", i32 2}
!13 = !{i32 7, !"uwtable", i32 2}
!14 = !{i32 7, !"frame-pointer", i32 2}
!15 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!16 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 7, type: !17, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !19)
!17 = !DISubroutineType(types: !18)
!18 = !{!7}
!19 = !{}
!20 = !DILocalVariable(name: "set", scope: !16, file: !3, line: 8, type: !21)
!21 = !DIDerivedType(tag: DW_TAG_typedef, name: "sigset_t", file: !22, line: 7, baseType: !23)
!22 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/types/sigset_t.h", directory: "", checksumkind: CSK_MD5, checksum: "c2b978aaf49d5c0e2b1e9c2e1b7f7848")
!23 = !DIDerivedType(tag: DW_TAG_typedef, name: "__sigset_t", file: !24, line: 8, baseType: !25)
!24 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/types/__sigset_t.h", directory: "", checksumkind: CSK_MD5, checksum: "acc6b14c0967857fec362a8d433e1cf2")
!25 = distinct !DICompositeType(tag: DW_TAG_structure_type, file: !24, line: 5, size: 1024, elements: !26)
!26 = !{!27}
!27 = !DIDerivedType(tag: DW_TAG_member, name: "__val", scope: !25, file: !24, line: 7, baseType: !28, size: 1024)
!28 = !DICompositeType(tag: DW_TAG_array_type, baseType: !29, size: 1024, elements: !30)
!29 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!30 = !{!31}
!31 = !DISubrange(count: 16)
!32 = !DILocation(line: 8, column: 12, scope: !16)
!33 = !DILocation(line: 8, column: 17, scope: !16)
!34 = !DILocation(line: 8, column: 36, scope: !16)
!35 = !DILocation(line: 8, column: 62, scope: !16)
!36 = !DILocalVariable(name: "fd", scope: !16, file: !3, line: 9, type: !7)
!37 = !DILocation(line: 9, column: 7, scope: !16)
!38 = !DILocation(line: 9, column: 12, scope: !16)
!39 = !DILocalVariable(name: "info", scope: !16, file: !3, line: 9, type: !40)
!40 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "signalfd_siginfo", file: !41, line: 27, size: 1024, elements: !42)
!41 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/sys/signalfd.h", directory: "", checksumkind: CSK_MD5, checksum: "3e3782b11f323900caf13270379ffe75")
!42 = !{!43, !49, !53, !54, !55, !56, !57, !58, !59, !60, !61, !62, !63, !66, !67, !68, !69, !73, !74, !75, !76, !77}
!43 = !DIDerivedType(tag: DW_TAG_member, name: "ssi_signo", scope: !40, file: !41, line: 29, baseType: !44, size: 32)
!44 = !DIDerivedType(tag: DW_TAG_typedef, name: "uint32_t", file: !45, line: 26, baseType: !46)
!45 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/stdint-uintn.h", directory: "", checksumkind: CSK_MD5, checksum: "2bf2ae53c58c01b1a1b9383b5195125c")
!46 = !DIDerivedType(tag: DW_TAG_typedef, name: "__uint32_t", file: !47, line: 42, baseType: !48)
!47 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/types.h", directory: "", checksumkind: CSK_MD5, checksum: "d108b5f93a74c50510d7d9bc0ab36df9")
!48 = !DIBasicType(name: "unsigned int", size: 32, encoding: DW_ATE_unsigned)
!49 = !DIDerivedType(tag: DW_TAG_member, name: "ssi_errno", scope: !40, file: !41, line: 30, baseType: !50, size: 32, offset: 32)
!50 = !DIDerivedType(tag: DW_TAG_typedef, name: "int32_t", file: !51, line: 26, baseType: !52)
!51 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/stdint-intn.h", directory: "", checksumkind: CSK_MD5, checksum: "55bcbdc3159515ebd91d351a70d505f4")
!52 = !DIDerivedType(tag: DW_TAG_typedef, name: "__int32_t", file: !47, line: 41, baseType: !7)
!53 = !DIDerivedType(tag: DW_TAG_member, name: "ssi_code", scope: !40, file: !41, line: 31, baseType: !50, size: 32, offset: 64)
!54 = !DIDerivedType(tag: DW_TAG_member, name: "ssi_pid", scope: !40, file: !41, line: 32, baseType: !44, size: 32, offset: 96)
!55 = !DIDerivedType(tag: DW_TAG_member, name: "ssi_uid", scope: !40, file: !41, line: 33, baseType: !44, size: 32, offset: 128)
!56 = !DIDerivedType(tag: DW_TAG_member, name: "ssi_fd", scope: !40, file: !41, line: 34, baseType: !50, size: 32, offset: 160)
!57 = !DIDerivedType(tag: DW_TAG_member, name: "ssi_tid", scope: !40, file: !41, line: 35, baseType: !44, size: 32, offset: 192)
!58 = !DIDerivedType(tag: DW_TAG_member, name: "ssi_band", scope: !40, file: !41, line: 36, baseType: !44, size: 32, offset: 224)
!59 = !DIDerivedType(tag: DW_TAG_member, name: "ssi_overrun", scope: !40, file: !41, line: 37, baseType: !44, size: 32, offset: 256)
!60 = !DIDerivedType(tag: DW_TAG_member, name: "ssi_trapno", scope: !40, file: !41, line: 38, baseType: !44, size: 32, offset: 288)
!61 = !DIDerivedType(tag: DW_TAG_member, name: "ssi_status", scope: !40, file: !41, line: 39, baseType: !50, size: 32, offset: 320)
!62 = !DIDerivedType(tag: DW_TAG_member, name: "ssi_int", scope: !40, file: !41, line: 40, baseType: !50, size: 32, offset: 352)
!63 = !DIDerivedType(tag: DW_TAG_member, name: "ssi_ptr", scope: !40, file: !41, line: 41, baseType: !64, size: 64, offset: 384)
!64 = !DIDerivedType(tag: DW_TAG_typedef, name: "uint64_t", file: !45, line: 27, baseType: !65)
!65 = !DIDerivedType(tag: DW_TAG_typedef, name: "__uint64_t", file: !47, line: 45, baseType: !29)
!66 = !DIDerivedType(tag: DW_TAG_member, name: "ssi_utime", scope: !40, file: !41, line: 42, baseType: !64, size: 64, offset: 448)
!67 = !DIDerivedType(tag: DW_TAG_member, name: "ssi_stime", scope: !40, file: !41, line: 43, baseType: !64, size: 64, offset: 512)
!68 = !DIDerivedType(tag: DW_TAG_member, name: "ssi_addr", scope: !40, file: !41, line: 44, baseType: !64, size: 64, offset: 576)
!69 = !DIDerivedType(tag: DW_TAG_member, name: "ssi_addr_lsb", scope: !40, file: !41, line: 45, baseType: !70, size: 16, offset: 640)
!70 = !DIDerivedType(tag: DW_TAG_typedef, name: "uint16_t", file: !45, line: 25, baseType: !71)
!71 = !DIDerivedType(tag: DW_TAG_typedef, name: "__uint16_t", file: !47, line: 40, baseType: !72)
!72 = !DIBasicType(name: "unsigned short", size: 16, encoding: DW_ATE_unsigned)
!73 = !DIDerivedType(tag: DW_TAG_member, name: "__pad2", scope: !40, file: !41, line: 46, baseType: !70, size: 16, offset: 656)
!74 = !DIDerivedType(tag: DW_TAG_member, name: "ssi_syscall", scope: !40, file: !41, line: 47, baseType: !50, size: 32, offset: 672)
!75 = !DIDerivedType(tag: DW_TAG_member, name: "ssi_call_addr", scope: !40, file: !41, line: 48, baseType: !64, size: 64, offset: 704)
!76 = !DIDerivedType(tag: DW_TAG_member, name: "ssi_arch", scope: !40, file: !41, line: 49, baseType: !44, size: 32, offset: 768)
!77 = !DIDerivedType(tag: DW_TAG_member, name: "__pad", scope: !40, file: !41, line: 50, baseType: !78, size: 224, offset: 800)
!78 = !DICompositeType(tag: DW_TAG_array_type, baseType: !79, size: 224, elements: !82)
!79 = !DIDerivedType(tag: DW_TAG_typedef, name: "uint8_t", file: !45, line: 24, baseType: !80)
!80 = !DIDerivedType(tag: DW_TAG_typedef, name: "__uint8_t", file: !47, line: 38, baseType: !81)
!81 = !DIBasicType(name: "unsigned char", size: 8, encoding: DW_ATE_unsigned_char)
!82 = !{!83}
!83 = !DISubrange(count: 28)
!84 = !DILocation(line: 9, column: 59, scope: !16)
!85 = !DILocation(line: 10, column: 12, scope: !16)
!86 = !DILocation(line: 10, column: 45, scope: !16)
!87 = !DILocation(line: 10, column: 3, scope: !16)
!88 = !DILocation(line: 11, column: 12, scope: !89)
!89 = distinct !DILexicalBlock(scope: !16, file: !3, line: 11, column: 7)
!90 = !DILocation(line: 11, column: 7, scope: !89)
!91 = !DILocation(line: 11, column: 36, scope: !89)
!92 = !DILocation(line: 11, column: 7, scope: !16)
!93 = !DILocation(line: 11, column: 63, scope: !89)
!94 = !DILocation(line: 11, column: 50, scope: !89)
!95 = !DILocation(line: 11, column: 41, scope: !89)
!96 = !DILocation(line: 12, column: 1, scope: !16)
