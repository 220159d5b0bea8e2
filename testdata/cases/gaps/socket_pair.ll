; ModuleID = 'testdata/cases/gaps/socket_pair.c'
source_filename = "testdata/cases/gaps/socket_pair.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.anon = type { [8 x i8], ptr }
%struct.anon.0 = type { i32, ptr }
%struct.iovec = type { ptr, i64 }
%struct.msghdr = type { ptr, i32, ptr, i64, ptr, i64, i32 }

@secret = dso_local global i32 0, align 4, !dbg !0
@note = dso_local global %struct.anon { [8 x i8] c"hello\00\00\00", ptr @secret }, align 8, !dbg !19
@other = dso_local global i32 0, align 4, !dbg !39
@status = dso_local global %struct.anon.0 { i32 0, ptr @other }, align 8, !dbg !31
@job = dso_local global i32 0, align 4, !dbg !37

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !49 {
  %1 = alloca [2 x i32], align 4
  %2 = alloca ptr, align 8
  %3 = alloca ptr, align 8
  %4 = alloca %struct.iovec, align 8
  %5 = alloca %struct.iovec, align 8
  %6 = alloca %struct.msghdr, align 8
  %7 = alloca %struct.msghdr, align 8
    #dbg_declare(ptr %1, !53, !DIExpression(), !57)
    #dbg_declare(ptr %2, !58, !DIExpression(), !59)
  store ptr @job, ptr %2, align 8, !dbg !59
    #dbg_declare(ptr %3, !60, !DIExpression(), !61)
  store ptr null, ptr %3, align 8, !dbg !61
    #dbg_declare(ptr %4, !62, !DIExpression(), !72)
  %8 = getelementptr inbounds %struct.iovec, ptr %4, i32 0, i32 0, !dbg !73
  store ptr %2, ptr %8, align 8, !dbg !73
  %9 = getelementptr inbounds %struct.iovec, ptr %4, i32 0, i32 1, !dbg !73
  store i64 8, ptr %9, align 8, !dbg !73
    #dbg_declare(ptr %5, !74, !DIExpression(), !75)
  %10 = getelementptr inbounds %struct.iovec, ptr %5, i32 0, i32 0, !dbg !76
  store ptr %3, ptr %10, align 8, !dbg !76
  %11 = getelementptr inbounds %struct.iovec, ptr %5, i32 0, i32 1, !dbg !76
  store i64 8, ptr %11, align 8, !dbg !76
  %12 = getelementptr inbounds [2 x i32], ptr %1, i64 0, i64 0, !dbg !77
  %13 = call i32 @socketpair(i32 noundef 1, i32 noundef 1, i32 noundef 0, ptr noundef %12) #5, !dbg !78
  %14 = call i32 @fork() #5, !dbg !79
  %15 = icmp eq i32 %14, 0, !dbg !81
  br i1 %15, label %16, label %34, !dbg !82

16:                                               ; preds = %0
  %17 = getelementptr inbounds [2 x i32], ptr %1, i64 0, i64 0, !dbg !83
  %18 = load i32, ptr %17, align 4, !dbg !83
  %19 = getelementptr inbounds %struct.msghdr, ptr %6, i32 0, i32 0, !dbg !85
  store ptr null, ptr %19, align 8, !dbg !85
  %20 = getelementptr inbounds %struct.msghdr, ptr %6, i32 0, i32 1, !dbg !85
  store i32 0, ptr %20, align 8, !dbg !85
  %21 = getelementptr inbounds %struct.msghdr, ptr %6, i32 0, i32 2, !dbg !85
  store ptr %4, ptr %21, align 8, !dbg !85
  %22 = getelementptr inbounds %struct.msghdr, ptr %6, i32 0, i32 3, !dbg !85
  store i64 1, ptr %22, align 8, !dbg !85
  %23 = getelementptr inbounds %struct.msghdr, ptr %6, i32 0, i32 4, !dbg !85
  store ptr null, ptr %23, align 8, !dbg !85
  %24 = getelementptr inbounds %struct.msghdr, ptr %6, i32 0, i32 5, !dbg !85
  store i64 0, ptr %24, align 8, !dbg !85
  %25 = getelementptr inbounds %struct.msghdr, ptr %6, i32 0, i32 6, !dbg !85
  store i32 0, ptr %25, align 8, !dbg !85
  %26 = call i64 @sendmsg(i32 noundef %18, ptr noundef %6, i32 noundef 0), !dbg !86
  %27 = getelementptr inbounds [2 x i32], ptr %1, i64 0, i64 0, !dbg !87
  %28 = load i32, ptr %27, align 4, !dbg !87
  %29 = call i64 @strlen(ptr noundef @note) #6, !dbg !88
  %30 = call i64 @write(i32 noundef %28, ptr noundef @note, i64 noundef %29), !dbg !89
  %31 = getelementptr inbounds [2 x i32], ptr %1, i64 0, i64 0, !dbg !90
  %32 = load i32, ptr %31, align 4, !dbg !90
  %33 = call i64 @write(i32 noundef %32, ptr noundef @status, i64 noundef 4), !dbg !91
  call void @_exit(i32 noundef 0) #7, !dbg !92
  unreachable, !dbg !92

34:                                               ; preds = %0
  %35 = getelementptr inbounds [2 x i32], ptr %1, i64 0, i64 1, !dbg !93
  %36 = load i32, ptr %35, align 4, !dbg !93
  %37 = getelementptr inbounds %struct.msghdr, ptr %7, i32 0, i32 0, !dbg !94
  store ptr null, ptr %37, align 8, !dbg !94
  %38 = getelementptr inbounds %struct.msghdr, ptr %7, i32 0, i32 1, !dbg !94
  store i32 0, ptr %38, align 8, !dbg !94
  %39 = getelementptr inbounds %struct.msghdr, ptr %7, i32 0, i32 2, !dbg !94
  store ptr %5, ptr %39, align 8, !dbg !94
  %40 = getelementptr inbounds %struct.msghdr, ptr %7, i32 0, i32 3, !dbg !94
  store i64 1, ptr %40, align 8, !dbg !94
  %41 = getelementptr inbounds %struct.msghdr, ptr %7, i32 0, i32 4, !dbg !94
  store ptr null, ptr %41, align 8, !dbg !94
  %42 = getelementptr inbounds %struct.msghdr, ptr %7, i32 0, i32 5, !dbg !94
  store i64 0, ptr %42, align 8, !dbg !94
  %43 = getelementptr inbounds %struct.msghdr, ptr %7, i32 0, i32 6, !dbg !94
  store i32 0, ptr %43, align 8, !dbg !94
  %44 = call i64 @recvmsg(i32 noundef %36, ptr noundef %7, i32 noundef 0), !dbg !95
  %45 = load ptr, ptr %3, align 8, !dbg !96
  call void @MAYALIAS(ptr noundef %45, ptr noundef @job) #8, !dbg !97
  %46 = load ptr, ptr %3, align 8, !dbg !98
  call void @NOALIAS(ptr noundef %46, ptr noundef @secret) #8, !dbg !99
  %47 = load ptr, ptr %3, align 8, !dbg !100
  call void @NOALIAS(ptr noundef %47, ptr noundef @other) #8, !dbg !101
  ret i32 0, !dbg !102
}

; Function Attrs: nounwind
declare i32 @socketpair(i32 noundef, i32 noundef, i32 noundef, ptr noundef) #1

; Function Attrs: nounwind
declare i32 @fork() #1

declare i64 @sendmsg(i32 noundef, ptr noundef, i32 noundef) #2

declare i64 @write(i32 noundef, ptr noundef, i64 noundef) #2

; Function Attrs: nounwind willreturn memory(read)
declare i64 @strlen(ptr noundef) #3

; Function Attrs: noreturn
declare void @_exit(i32 noundef) #4

declare i64 @recvmsg(i32 noundef, ptr noundef, i32 noundef) #2

declare void @MAYALIAS(ptr noundef, ptr noundef) #2

declare void @NOALIAS(ptr noundef, ptr noundef) #2

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nounwind willreturn memory(read) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { noreturn "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #5 = { nounwind }
attributes #6 = { nounwind willreturn memory(read) }
attributes #7 = { noreturn }
attributes #8 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!41, !42, !43, !44, !45, !46, !47}
!llvm.ident = !{!48}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "secret", scope: !2, file: !3, line: 5, type: !30, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !4, globals: !18, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/gaps/socket_pair.c", directory: ".", checksumkind: CSK_MD5, checksum: "b0ecb9fa1463e2107dfea493d69c8f69")
!4 = !{!5}
!5 = !DICompositeType(tag: DW_TAG_enumeration_type, name: "__socket_type", file: !6, line: 24, baseType: !7, size: 32, elements: !8)
!6 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/socket_type.h", directory: "", checksumkind: CSK_MD5, checksum: "0d4e972fdeb3da9a5bc94fa41144e9f8")
!7 = !DIBasicType(name: "unsigned int", size: 32, encoding: DW_ATE_unsigned)
!8 = !{!9, !10, !11, !12, !13, !14, !15, !16, !17}
!9 = !DIEnumerator(name: "SOCK_STREAM", value: 1)
!10 = !DIEnumerator(name: "SOCK_DGRAM", value: 2)
!11 = !DIEnumerator(name: "SOCK_RAW", value: 3)
!12 = !DIEnumerator(name: "SOCK_RDM", value: 4)
!13 = !DIEnumerator(name: "SOCK_SEQPACKET", value: 5)
!14 = !DIEnumerator(name: "SOCK_DCCP", value: 6)
!15 = !DIEnumerator(name: "SOCK_PACKET", value: 10)
!16 = !DIEnumerator(name: "SOCK_CLOEXEC", value: 524288)
!17 = !DIEnumerator(name: "SOCK_NONBLOCK", value: 2048)
!18 = !{!19, !31, !37, !0, !39}
!19 = !DIGlobalVariableExpression(var: !20, expr: !DIExpression())
!20 = distinct !DIGlobalVariable(name: "note", scope: !2, file: !3, line: 6, type: !21, isLocal: false, isDefinition: true)
!21 = distinct !DICompositeType(tag: DW_TAG_structure_type, file: !3, line: 6, size: 128, elements: !22)
!22 = !{!23, !28}
!23 = !DIDerivedType(tag: DW_TAG_member, name: "text", scope: !21, file: !3, line: 6, baseType: !24, size: 64)
!24 = !DICompositeType(tag: DW_TAG_array_type, baseType: !25, size: 64, elements: !26)
!25 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!26 = !{!27}
!27 = !DISubrange(count: 8)
!28 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !21, file: !3, line: 6, baseType: !29, size: 64, offset: 64)
!29 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !30, size: 64)
!30 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!31 = !DIGlobalVariableExpression(var: !32, expr: !DIExpression())
!32 = distinct !DIGlobalVariable(name: "status", scope: !2, file: !3, line: 7, type: !33, isLocal: false, isDefinition: true)
!33 = distinct !DICompositeType(tag: DW_TAG_structure_type, file: !3, line: 7, size: 128, elements: !34)
!34 = !{!35, !36}
!35 = !DIDerivedType(tag: DW_TAG_member, name: "code", scope: !33, file: !3, line: 7, baseType: !30, size: 32)
!36 = !DIDerivedType(tag: DW_TAG_member, name: "data", scope: !33, file: !3, line: 7, baseType: !29, size: 64, offset: 64)
!37 = !DIGlobalVariableExpression(var: !38, expr: !DIExpression())
!38 = distinct !DIGlobalVariable(name: "job", scope: !2, file: !3, line: 5, type: !30, isLocal: false, isDefinition: true)
!39 = !DIGlobalVariableExpression(var: !40, expr: !DIExpression())
!40 = distinct !DIGlobalVariable(name: "other", scope: !2, file: !3, line: 5, type: !30, isLocal: false, isDefinition: true)
!41 = !{i32 7, !"Dwarf Version", i32 5}
!42 = !{i32 2, !"Debug Info Version", i32 3}
!43 = !{i32 1, !"wchar_size", i32 4}
!44 = !{i32 8, !"PIC Level", i32 2}
!45 = !{i32 7, !"PIE Level", i32 2}
!46 = !{i32 7, !"uwtable", i32 2}
!47 = !{i32 7, !"frame-pointer", i32 2}
!48 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!49 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 8, type: !50, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !52)
!50 = !DISubroutineType(types: !51)
!51 = !{!30}
!52 = !{}
!53 = !DILocalVariable(name: "fds", scope: !49, file: !3, line: 9, type: !54)
!54 = !DICompositeType(tag: DW_TAG_array_type, baseType: !30, size: 64, elements: !55)
!55 = !{!56}
!56 = !DISubrange(count: 2)
!57 = !DILocation(line: 9, column: 7, scope: !49)
!58 = !DILocalVariable(name: "sent", scope: !49, file: !3, line: 9, type: !29)
!59 = !DILocation(line: 9, column: 16, scope: !49)
!60 = !DILocalVariable(name: "got", scope: !49, file: !3, line: 9, type: !29)
!61 = !DILocation(line: 9, column: 30, scope: !49)
!62 = !DILocalVariable(name: "out", scope: !49, file: !3, line: 10, type: !63)
!63 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "iovec", file: !64, line: 26, size: 128, elements: !65)
!64 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/types/struct_iovec.h", directory: "", checksumkind: CSK_MD5, checksum: "906dd4c9f8205bfe8a00a7ac49f298dc")
!65 = !{!66, !68}
!66 = !DIDerivedType(tag: DW_TAG_member, name: "iov_base", scope: !63, file: !64, line: 28, baseType: !67, size: 64)
!67 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!68 = !DIDerivedType(tag: DW_TAG_member, name: "iov_len", scope: !63, file: !64, line: 29, baseType: !69, size: 64, offset: 64)
!69 = !DIDerivedType(tag: DW_TAG_typedef, name: "size_t", file: !70, line: 18, baseType: !71)
!70 = !DIFile(filename: "/usr/lib/llvm-19/lib/clang/19/include/__stddef_size_t.h", directory: "", checksumkind: CSK_MD5, checksum: "2c44e821a2b1951cde2eb0fb2e656867")
!71 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!72 = !DILocation(line: 10, column: 16, scope: !49)
!73 = !DILocation(line: 10, column: 22, scope: !49)
!74 = !DILocalVariable(name: "in", scope: !49, file: !3, line: 10, type: !63)
!75 = !DILocation(line: 10, column: 44, scope: !49)
!76 = !DILocation(line: 10, column: 49, scope: !49)
!77 = !DILocation(line: 11, column: 39, scope: !49)
!78 = !DILocation(line: 11, column: 3, scope: !49)
!79 = !DILocation(line: 12, column: 7, scope: !80)
!80 = distinct !DILexicalBlock(scope: !49, file: !3, line: 12, column: 7)
!81 = !DILocation(line: 12, column: 14, scope: !80)
!82 = !DILocation(line: 12, column: 7, scope: !49)
!83 = !DILocation(line: 13, column: 13, scope: !84)
!84 = distinct !DILexicalBlock(scope: !80, file: !3, line: 12, column: 20)
!85 = !DILocation(line: 13, column: 37, scope: !84)
!86 = !DILocation(line: 13, column: 5, scope: !84)
!87 = !DILocation(line: 14, column: 11, scope: !84)
!88 = !DILocation(line: 14, column: 26, scope: !84)
!89 = !DILocation(line: 14, column: 5, scope: !84)
!90 = !DILocation(line: 15, column: 11, scope: !84)
!91 = !DILocation(line: 15, column: 5, scope: !84)
!92 = !DILocation(line: 16, column: 5, scope: !84)
!93 = !DILocation(line: 18, column: 11, scope: !49)
!94 = !DILocation(line: 18, column: 35, scope: !49)
!95 = !DILocation(line: 18, column: 3, scope: !49)
!96 = !DILocation(line: 19, column: 12, scope: !49)
!97 = !DILocation(line: 19, column: 3, scope: !49)
!98 = !DILocation(line: 20, column: 11, scope: !49)
!99 = !DILocation(line: 20, column: 3, scope: !49)
!100 = !DILocation(line: 21, column: 11, scope: !49)
!101 = !DILocation(line: 21, column: 3, scope: !49)
!102 = !DILocation(line: 22, column: 1, scope: !49)
